import { type Bag, isPlain } from '../objects.ts';
import { ormOf } from './orms.ts';
import { fieldOf, itemsOf, readRecord } from './read.ts';

/** Deeper data is left out of a copy, and counts as changed in a write. */
export const MAX_DEPTH = 200;

/** Where in a record a value lies. */
export interface Place {
  readonly record: Bag;
  readonly key: string;
  readonly parents: readonly unknown[];
}

/** Has the last word on the copy of a part. */
type Finish = (copy: unknown, part: object) => unknown;

/**
 * A value that lies under a record's `key`, with no way back to the record or to the `parents` in
 * between, through which a hidden field could be reached. What needs no change is shared, not copied.
 */
export function detach(value: unknown, { record, key, parents }: Place, finish?: Finish): unknown {
  if (typeof value !== 'object') return value;
  // An object maps to `undefined` while it is being walked, which is what cuts a circle.
  const results = new Map<unknown, unknown>([record, ...parents].map((own) => [own, undefined]));
  const branch = fieldOf(record, key);

  function walk(part: unknown, depth: number): unknown {
    if (typeof part !== 'object' || part === null || ArrayBuffer.isView(part)) return part;
    if (results.has(part)) return results.get(part);
    // The record may be a spread copy, and this the one that it was made from.
    const isOriginal = part !== branch && Object.hasOwn(part, key) && (part as Bag)[key] === branch;
    if (isOriginal || depth > MAX_DEPTH) return undefined;
    results.set(part, undefined);
    const result = copyIfTied(part, (inner) => walk(inner, depth + 1));
    return results.set(part, finish && result !== part ? finish(result, part) : result).get(part);
  }
  return walk(value, 0);
}

/** A plain copy of an object if it belongs to an ORM or something in it must change, else itself. */
function copyIfTied(part: object, walk: (inner: unknown) => unknown): unknown {
  const isCollection = part instanceof Map || part instanceof Set;
  const contents = isCollection ? [...part.values()] : Object.values(part);
  // Mongoose's lists and maps keep their document out of sight.
  const isOfOrm = ormOf(part as Bag) || (part as Bag).isMongooseArray || '$__parent' in part;
  if (!isOfOrm && contents.every((inner) => Object.is(walk(inner), inner))) return part;
  const items = itemsOf(part);
  if (items) return items.map(walk);
  const data = readRecord(part, [])?.data;
  return data && mapValues(data, walk);
}

function mapValues(data: Bag, change: (value: unknown, key: string) => unknown): Bag {
  return Object.fromEntries(Object.entries(data).map(([key, own]) => [key, change(own, key)]));
}

/** A copy of a record as plain data, with the declared fields that it serves through getters. */
export function dataOf(record: object, declaredFields: readonly string[]): Bag {
  const data = { ...readRecord(record, declaredFields)?.data };
  for (const field of isPlain(record) ? [] : declaredFields) {
    const value = fieldOf(record as Bag, field);
    if (value !== undefined) data[field] = value;
  }
  return mapValues(data, (value, key) =>
    detach(value, { record: record as Bag, key, parents: [] }),
  );
}
