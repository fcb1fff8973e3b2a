import { type Bag, isObject, isPlain } from '../objects.ts';
import { fieldOf, ormOf, readRecord } from './read.ts';

export const MAX_DEPTH = 64;

/**
 * A value with every ORM instance in it made plain, and without references back to `owner` or to
 * itself, through which a hidden field could be reached. What needs no change is shared, not copied.
 */
export function detach(value: unknown, owner: object): unknown {
  // An object maps to `undefined` while it is being walked, which is what cuts a circle.
  const results = new Map<unknown, unknown>([[owner, undefined]]);

  function walk(part: unknown, depth: number): unknown {
    if (results.has(part)) return results.get(part);
    if (typeof part !== 'object' || part === null || depth > MAX_DEPTH) return part;
    results.set(part, undefined);
    const isOrm = isObject(part) && ormOf(part) !== undefined;
    const data = isOrm ? readRecord(part, [])?.data : part;
    if (!data || ArrayBuffer.isView(part)) return results.set(part, data).get(part);

    const entries = Object.entries(data).map(([key, own]) => [key, walk(own, depth + 1)] as const);
    const isChanged = isOrm || entries.some(([key, own]) => !Object.is(own, (data as Bag)[key]));
    const copy = Object.fromEntries(entries);
    let result: unknown = isChanged ? copy : part;
    // An ORM's list has methods of its own, which lead to its record.
    if (Array.isArray(part) && (isChanged || part.push !== Array.prototype.push)) {
      result = Array.from(part, (_, index) => copy[index]);
    }
    results.set(part, result);
    return result;
  }
  return walk(value, 0);
}

/** A copy of a record as plain data, with the declared fields that it serves through getters. */
export function dataOf(record: object, declaredFields: readonly string[]): Bag {
  const data = { ...readRecord(record, declaredFields)?.data };
  for (const field of isPlain(record) ? [] : declaredFields) {
    const value = fieldOf(record as Bag, field);
    if (value !== undefined) data[field] = value;
  }
  return detach(data, record) as Bag;
}
