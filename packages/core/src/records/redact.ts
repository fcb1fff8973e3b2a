import { isBeneath, joinPath, stepsBeneath, withoutIndexes } from '../fields.ts';
import { type Bag, isObject, isPlain } from '../objects.ts';
import { isSameValue, scalarOf } from '../values/values.ts';
import { statedData } from './instances.ts';
import { knownBeneath, type Outline } from './outline.ts';
import { detach, type Place } from './plain.ts';
import { fieldOf, itemsOf, readRecord } from './read.ts';

/** A plain copy of a record with only what may be read, or `undefined` if its data cannot be found. */
export function redactRecord(record: Bag, outline: Outline): Bag | undefined {
  function pick(data: object, path: string, above?: Place): Bag {
    const entries = Object.entries(data).flatMap(([key, value]: [string, unknown]) => {
      const here = joinPath(path, key);
      const place = above ?? { record, key, parents: [] };
      // A method, such as `toJSON`, could reach the hidden fields of the original.
      if (typeof value === 'function') return [];
      if (outline.allows(record, here)) return [[key, detach(value, place, asPublished)]];
      const parts = outline.hasParts(here) ? pickParts(value, here, place) : undefined;
      return parts ? [[key, parts]] : [];
    });
    return Object.fromEntries(entries);
  }

  function pickParts(value: unknown, path: string, place: Place): unknown {
    // A pattern such as `**.ssn` would follow a circle for ever.
    if (value === record || place.parents.includes(value)) return undefined;
    if (Array.isArray(value) && value.length === 0) return showsSomePart(path) ? [] : undefined;
    const items = itemsOf(value);
    const data = items ?? readRecord(value, knownBeneath(outline, path))?.data ?? {};
    const kept = pick(data, path, { ...place, parents: [...place.parents, value] });
    if (Object.keys(kept).length === 0) return undefined;
    // Items keep their positions, so that a path such as `items.1.name` means the same in the copy.
    return items ? items.map((_, index) => kept[index] ?? {}) : asPublished(kept, value);
  }

  /** Whether a row would show anything: a part that the policy names, or any other. */
  function showsSomePart(path: string): boolean {
    const known = [...outline.declared, ...outline.named];
    const parts = known.filter((field) => isBeneath(field, withoutIndexes(path)));
    return [...parts, joinPath(path, 'anyOther')].some((part) => outline.allows(record, part));
  }

  // Of an instance, only the declared fields are taken: its class may keep anything in the rest.
  if (outline.declared.length > 0 && !isPlain(record)) {
    const values = stepsBeneath(outline.declared, '').map((key) => [key, fieldOf(record, key)]);
    return pick(Object.fromEntries(values.filter(([, value]) => value !== undefined)), '');
  }
  const reading = readRecord(record, knownBeneath(outline, ''));
  if (!reading) return undefined;
  const copy = pick(reading.data, '');
  // All that a class would show may be behind getters that the policy does not name.
  const isOutOfReach = Object.keys(copy).length === 0 && reading.backing && !record.toJSON;
  return isOutOfReach ? undefined : (asPublished(copy, record) as Bag);
}

/** The copy of an instance, without what its own `toJSON` holds back, such as a password's hash. */
function asPublished(copy: unknown, instance: unknown): unknown {
  const stated = statedData(instance);
  return stated ? narrow(copy, stated) : copy;
}

/** The parts that both have. Where a single value differs, `stated` may have masked it. */
function narrow(copy: unknown, stated: unknown): unknown {
  if (copy === stated) return copy;
  if (Array.isArray(copy)) {
    if (!Array.isArray(stated)) return undefined;
    return Array.from(stated, (item, index) => narrow(copy[index], item));
  }
  if (scalarOf(copy) !== undefined) {
    return scalarOf(stated) === undefined || isSameValue(copy, stated) ? copy : stated;
  }
  if (!isPlain(copy)) return copy;
  if (!isObject(stated)) return undefined;
  // An instance in `stated` speaks for itself.
  if (!isPlain(stated)) return copy;
  // Mongoose's users often publish `_id` as `id`.
  const data: Bag = '_id' in copy ? { id: copy._id, ...copy } : copy;
  const keys = Object.keys(stated).filter((key) => Object.hasOwn(data, key));
  return Object.fromEntries(keys.map((key) => [key, narrow(data[key], stated[key])]));
}
