import { mayBeDevelopment } from '../environment.ts';
import { InputError } from '../errors.ts';
import type { Table } from '../model.ts';
import { type Bag, isObject, isPlain, table } from '../objects.ts';
import { scalarOf } from '../values/values.ts';

const MAX_JSON_LENGTH = 2 ** 24;
const MAX_JSON_DEPTH = 500;
const MAX_PATH_STEPS = 10;

export function fail(path: string, problem: string): never {
  throw new InputError(path, path ? `${path}: ${problem}` : problem);
}

/** Reports input that would only have granted more, and is left out. */
export function ignore(path: string, problem: string): undefined {
  if (mayBeDevelopment && process.env.NODE_ENV !== 'production') {
    console.warn(`Rolecall ignored part of a profile. ${path}: ${problem}`);
  }
}

/** Describes a value in a message, briefly. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (Array.isArray(value)) return 'a list';
  return isObject(value) ? 'an object' : String(value);
}

export function expected(path: string, what: string, value: unknown): never {
  return fail(path, `expected ${what}, found ${show(value)}.`);
}

export function unknownName(what: string, name: unknown, valid: readonly string[]): string {
  const problem =
    typeof name === 'string'
      ? `unknown ${what} ${show(name)}`
      : `expected the name of one ${what}, found ${show(name)}`;
  return `${problem}. Valid: ${valid.join(', ') || 'none'}.`;
}

/** Runs a reader on an object or on JSON text, and reports its faults as `Failure`. */
export function readInput<Result>(
  Failure: typeof InputError,
  input: unknown,
  read: (value: Bag) => Result,
): Result {
  try {
    const value = typeof input === 'string' ? parseJson(input) : input;
    return read(isObject(value) ? value : expected('', 'an object', value));
  } catch (error) {
    throw error instanceof InputError ? new Failure(error.path, error.message) : error;
  }
}

function parseJson(text: string): unknown {
  if (text.length > MAX_JSON_LENGTH) fail('', 'over the limit of 16 MB.');
  try {
    // `trim` also removes a byte-order mark.
    return JSON.parse(text.trim());
  } catch (error) {
    return fail('', `not JSON data (${(error as Error).message.split('\n')[0]}).`);
  }
}

/** A frozen copy, as JSON would hold it, in which a bigint or a Decimal keeps its digits. */
export function copyJson<Value>(path: string, value: Value): Value {
  function copy(given: unknown, depth: number): unknown {
    const scalar = scalarOf(given);
    if (scalar !== undefined) return scalar;
    if (depth > MAX_JSON_DEPTH) fail(path, 'not JSON data (it is circular, or too deep).');
    const data = isObject(given) && typeof given.toJSON === 'function' ? given.toJSON() : given;
    if (Array.isArray(data)) return Object.freeze(data.map((item) => copy(item, depth + 1)));
    if (!isObject(data)) return null;
    const entries = Object.entries(data)
      .filter(([, part]) => part !== undefined && typeof part !== 'function')
      .map(([key, part]) => [key, copy(part, depth + 1)]);
    return Object.freeze(Object.fromEntries(entries));
  }
  return copy(value, 0) as Value;
}

/** An optional object. With `keys`, any other key is a fault: it may be a misspelt limit. */
export function readObject(path: string, value: unknown, keys?: readonly string[]): Bag {
  if (value == null) return {};
  if (!isPlain(value)) return expected(path, 'a plain object', value);
  const stray = keys && Object.keys(value).find((key) => !keys.includes(key));
  return stray === undefined ? value : fail(path, unknownName('key', stray, keys!));
}

/** An optional object, read entry by entry. */
export function readTable<Entry>(
  path: string,
  value: unknown,
  read: (path: string, entry: unknown, id: string) => Entry,
): Table<Entry> {
  const entries = table<Entry>();
  for (const [id, entry] of Object.entries(readObject(path, value))) {
    entries[id] = read(`${path}.${id}`, entry, readText(path, id));
  }
  return entries;
}

/** An optional list, read item by item. */
export function readList<Item>(
  path: string,
  value: unknown,
  read: (path: string, item: unknown) => Item,
): Item[] {
  if (value == null) return [];
  if (!Array.isArray(value)) return expected(path, 'a list', value);
  return Array.from(value, (item, index) => read(`${path}[${index}]`, item));
}

export function readText(path: string, value: unknown): string {
  return typeof value === 'string' && value.trim() ? value : expected(path, 'text', value);
}

export function readOptionalText(path: string, value: unknown): string | undefined {
  return value ? readText(path, value) : undefined;
}

/** A dotted path of plain names: no operator, pattern or bracket, and nothing that every object has. */
export function readPath(path: string, value: unknown): string {
  const steps = readText(path, value).split('.');
  const isName = (step: string): boolean => /^[^$*[][^*[]*$/.test(step) && !(step in {});
  if (steps.length <= MAX_PATH_STEPS && steps.every(isName)) return value as string;
  return expected(path, 'a field name or path, such as "address.city", of at most 10 steps', value);
}
