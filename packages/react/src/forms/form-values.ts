import { dataOf, isObject, isPlain, isSame } from '@rolecall/core/internal';

export type Values = Record<string, unknown>;

/** The keys by which rows and related records are told apart. */
export const ID_KEYS: readonly string[] = ['_id', 'id'];

/** In the place of a list whose inputs do not say which row each belongs to. */
export const UNCLEAR_ROWS = Symbol('unclear rows');

/** The value at a key of an object or list. What it inherits, such as `constructor`, is no value. */
export function partOf(whole: unknown, key: string): unknown {
  const hasKey = typeof whole === 'object' && whole !== null && Object.hasOwn(whole, key);
  return hasKey ? (whole as Values)[key] : undefined;
}

/** An instance of a class, such as an ORM's entity, as plain data. A date or a file stays as it is. */
export function asPlain(value: unknown): unknown {
  if (!isObject(value) || isPlain(value)) return value;
  const data = dataOf(value, ID_KEYS);
  return Object.keys(data).length > 0 ? data : value;
}

export function valueAt(whole: unknown, path: readonly string[]): unknown {
  return path.reduce(partOf, whole);
}

/** What an empty number or date input gives. */
export function isEmptyInput(value: unknown): boolean {
  return Number.isNaN(value instanceof Date ? value.getTime() : value);
}

/** What an input holds before it is filled in. */
export function isBlank(value: unknown): boolean {
  return isEmptyInput(value) || (typeof value === 'string' && value.trim() === '');
}

/** Whether a value is missing, `null` or blank. */
export function isNothing(value: unknown): boolean {
  return value === undefined || value === null || isBlank(value);
}

/** Whether an input only gave the record's value back. It gives text, and '' or `NaN` for nothing. */
export function isUntouched(old: unknown, value: unknown): boolean {
  if (isSame(old, value)) return true;
  if (old === undefined || old === null) return value === '' || isEmptyInput(value);
  return typeof old !== 'object' && value === String(old as string | number | boolean);
}

/** Another id is another record, whose other parts are not those of the old one. */
export function isAnotherRecord(old: unknown, value: Values): boolean {
  if (!isPlain(old)) return false;
  const given = ID_KEYS.filter((key) => value[key] !== undefined);
  // A form library may add an `id` of its own beside the record's `_id`.
  const key = given.find((one) => old[one] !== undefined) ?? given[0];
  return key !== undefined && !isUntouched(old[key], value[key]);
}

/** Values without those that are `unwanted`, in nested objects too. */
export function without(values: Values, unwanted: (value: unknown) => boolean): Values {
  return Object.fromEntries(
    Object.entries(values)
      .filter(([, value]) => !unwanted(value))
      .map(([key, value]) => [key, isPlain(value) ? without(value, unwanted) : value]),
  );
}

/** A copy with the value at a path replaced. A list stays a list. */
export function withValue(whole: unknown, path: readonly string[], value: unknown): unknown {
  const [key, ...rest] = path;
  if (key === undefined) return value;
  const change = { [key]: withValue(partOf(whole, key), rest, value) };
  const isList = Array.isArray(whole) ? isPosition(key) : whole === undefined && key === '0';
  if (isList) return Object.assign([...((whole as unknown[] | undefined) ?? [])], change);
  return isPlain(whole) ? { ...whole, ...change } : change;
}

/** Whether a key is a position in a list, as in `items.0.price`. */
export function isPosition(key: string): boolean {
  return /^\d+$/.test(key);
}

/** The single values within an object, by their paths. Each list's length counts as one of them. */
export function cellsOf(whole: unknown): Map<string, unknown> {
  const cells = new Map<string, unknown>();
  // A row may point back at its record.
  const entered = new Set<unknown>();
  function enter(value: unknown, path: string): void {
    const isContainer = isPlain(value) || Array.isArray(value);
    if (!isContainer || entered.has(value)) {
      if (value !== undefined) cells.set(path, value);
      return;
    }
    entered.add(value);
    if (Array.isArray(value)) cells.set(`${path}.length`, value.length);
    for (const [key, part] of Object.entries(value)) enter(part, `${path}.${key}`);
  }
  enter(whole, '');
  return cells;
}
