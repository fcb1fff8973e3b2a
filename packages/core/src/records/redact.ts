import { joinPath, stepsBeneath } from '../fields.ts';
import { type Bag, isPlain } from '../objects.ts';
import { knownBeneath, type Outline } from './outline.ts';
import { detach } from './plain.ts';
import { fieldOf, readRecord } from './read.ts';

/** A plain copy of a record with only what may be read, or `undefined` if its data cannot be found. */
export function redactRecord(record: Bag, outline: Outline): Bag | undefined {
  // The values whose parts are being picked. A pattern such as `**.ssn` would follow a circle for ever.
  const holders = new Set<unknown>([record]);

  function pick(data: object, path: string): Bag {
    const entries = Object.entries(data).flatMap(([key, value]: [string, unknown]) => {
      const here = joinPath(path, key);
      // A method, such as `toJSON`, could reach the hidden fields of the original.
      if (typeof value === 'function') return [];
      if (outline.allows(record, here)) return [[key, detach(value, record)]];
      const parts = outline.hasParts(here) ? pickParts(value, here) : undefined;
      return parts ? [[key, parts]] : [];
    });
    return Object.fromEntries(entries);
  }

  function pickParts(value: unknown, path: string): object | undefined {
    if (holders.has(value)) return undefined;
    const data = Array.isArray(value)
      ? [...value]
      : readRecord(value, knownBeneath(outline, path))?.data;
    holders.add(value);
    const kept = pick(data ?? {}, path);
    holders.delete(value);
    if (Object.keys(kept).length === 0) return undefined;
    // Items keep their positions, so that a path such as `items.1.name` means the same in the copy.
    return Array.isArray(data) ? data.map((_, index) => kept[index] ?? {}) : kept;
  }

  // Of an instance, only the declared fields are taken: its class may keep anything in the rest.
  if (outline.declared.length > 0 && !isPlain(record)) {
    const values = stepsBeneath(outline.declared, '').map((key) => [key, fieldOf(record, key)]);
    return pick(Object.fromEntries(values.filter(([, value]) => value !== undefined)), '');
  }
  const reading = readRecord(record, knownBeneath(outline, ''));
  return reading && pick(reading.data, '');
}
