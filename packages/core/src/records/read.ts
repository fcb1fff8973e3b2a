// The one place that reads a record: a plain object, an ORM's instance, or one of any other class.
import { type Bag, isObject, isPlain } from '../objects.ts';
import { type Reading, readInstance, statedData } from './instances.ts';
import { ormOf, storeOf } from './orms.ts';

/** The value of one field, through a getter or from where the record's class keeps it. */
export function fieldOf(record: Bag, field: string): unknown {
  const value = record[field];
  // Most checks are on text, and this much is short enough to be inlined into them.
  return typeof value === 'string' ? value : otherFieldOf(record, field, value);
}

function otherFieldOf(record: Bag, field: string, value: unknown): unknown {
  // For a nested path Mongoose gives a stand-in, even where the document has nothing.
  if (typeof value === 'object' && (value as Bag)?.$__isNested) {
    return isEmpty(value as Bag) ? undefined : (storeOf(record) ?? record)[field];
  }
  // A Map has a `size` of its own. Types are compared first, as that is quicker.
  const isSize = typeof value === 'number' && field === 'size';
  if (value !== undefined && !isSize) return value;
  if (record instanceof Map) return record.get(field);
  const isOwn = value !== undefined || (isPlain(record) && field in record);
  return isOwn ? value : (storeOf(record) ?? statedData(record))?.[field];
}

function isEmpty(standIn: Bag): unknown {
  return typeof standIn.$isEmpty === 'function' && standIn.$isEmpty();
}

/** The value at a path. Through a list, the values of all its items. */
export function readPath(record: unknown, steps: readonly string[]): unknown {
  let value = record;
  for (let index = 0; index < steps.length; index++) {
    if (typeof value !== 'object' || value === null) return undefined;
    const step = steps[index]!;
    if (Array.isArray(value) && !/^\d+$/.test(step)) return readEach(value, steps.slice(index));
    value = fieldOf(value as Bag, step);
  }
  return value;
}

function readEach(items: readonly unknown[], steps: readonly string[]): unknown[] {
  // The spread fills a list's holes, which `flatMap` would skip.
  return [...items].flatMap((item) => readPath(item, steps));
}

/** The items of a list, a Set, bytes, or a library's collection whose `toJSON` gives a list. */
export function itemsOf(value: unknown): unknown[] | undefined {
  if (Array.isArray(value) || value instanceof Set || value instanceof Uint8Array)
    return [...value];
  if (!isObject(value) || !(Symbol.iterator in value)) return undefined;
  const json: unknown = typeof value.toJSON === 'function' && value.toJSON();
  if (!Array.isArray(json)) return undefined;
  // Its JSON may hold copies of the record that owns it. One that has not loaded has no items to give.
  return json.length > 0 ? [...(value as Iterable<unknown>)] : [];
}

/**
 * Reads a record, or a part of one. `fields` are those that matter, which a class may serve through
 * getters. `undefined` where it is no record.
 */
export function readRecord(record: unknown, fields: readonly string[]): Reading | undefined {
  if (!isObject(record)) return undefined;
  if (record instanceof Map) return { data: Object.fromEntries(record) };
  const orm = ormOf(record);
  if (!orm) return isPlain(record) ? { data: record } : readInstance(record, fields);

  const store = storeOf(record, orm);
  if (!store) return undefined;
  const keys = Object.keys({ ...store, ...record }).filter((key) => !orm.ownKeys.test(key));
  const data = Object.fromEntries(keys.map((key) => [key, fieldOf(record, key)]));
  // A spread copy has no getters, and its own keys stand above the store.
  return isPlain(record) ? { data } : { data, backing: store };
}
