import { isBeneath, withoutIndexes } from '../fields.ts';
import { type Bag, instantOf, isPlain, jsonForm } from '../values.ts';
import type { ActionCheck } from './check.ts';

const MAX_DEPTH = 64;

/** Whether some rule names a field beneath this path, so that its parts may be decided apart. */
function hasParts({ all }: ActionCheck, path: string): boolean {
  return all.some((rule) => rule.fields?.some((field) => isBeneath(field, withoutIndexes(path))));
}

/** The declared fields of a record, getters included, laid over `rest`. Default: its own values. */
export function dataOf(record: object, declaredFields: readonly string[], rest = record): Bag {
  const data: Bag = { ...rest };
  for (const field of declaredFields) if (field in record) data[field] = (record as Bag)[field];
  return data;
}

/** A copy of the data with only the paths that are `readable`. */
export function pickReadable(
  data: object,
  check: ActionCheck,
  readable: (path: string) => boolean,
  prefix = '',
): Bag {
  return Object.fromEntries(
    Object.entries(data).flatMap(([key, part]: [string, unknown]) => {
      const path = prefix + key;
      // A method, such as `toJSON`, could reach the hidden fields of the original.
      if (typeof part === 'function') return [];
      if (readable(path)) return [[key, part]];
      if (!isContainer(part) || !hasParts(check, path)) return [];
      const kept = pickReadable(part, check, readable, `${path}.`);
      if (Object.keys(kept).length === 0) return [];
      // Items keep their positions, so that a path such as `items.1.name` means the same in the copy.
      return [[key, Array.isArray(part) ? part.map((_, index) => kept[index] ?? {}) : kept]];
    }),
  );
}

/** The paths at which two states of a record differ, as deep as the rules tell them apart. */
export function changedPaths(before: Bag, after: Bag, check: ActionCheck, prefix = ''): string[] {
  return Object.keys({ ...before, ...after }).flatMap((key) => {
    const path = prefix + key;
    if (isSame(before[key], after[key])) return [];
    const old = before[key] ?? {};
    const { [key]: now = {} } = after;
    const parts =
      hasParts(check, path) && isContainer(old) && isContainer(now)
        ? changedPaths(old, now, check, `${path}.`)
        : [];
    return parts.length > 0 ? parts : path;
  });
}

function isContainer(value: unknown): value is Bag {
  return isPlain(value) || Array.isArray(value);
}

/** Whether two values are the same data. What cannot be compared, such as a Map, counts as changed. */
export function isSame(first: unknown, second: unknown, depth = 0): boolean {
  if (Object.is(first, second)) return true;
  if (!isContainer(first) || !isContainer(second)) {
    const a = jsonForm(first);
    const b = jsonForm(second);
    return (a !== undefined && a === b) || instantOf(a) === instantOf(b);
  }
  return (
    depth < MAX_DEPTH &&
    Object.keys({ ...first, ...second }).every((key) =>
      isSame(first[key], second[key], depth + 1),
    ) &&
    Array.isArray(first) === Array.isArray(second)
  );
}
