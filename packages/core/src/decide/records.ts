import { type Bag, instantOf, isPlain, jsonForm } from '../values.ts';

/** What walking a record needs to know about its subject. */
export interface Shape {
  readonly declaredFields: readonly string[];
  /** Whether some rule names a field beneath this path, so that its parts may be decided apart. */
  readonly hasParts: (path: string) => boolean;
}

const MAX_DEPTH = 64;

/** A record's own keys, and the declared fields that its class provides as getters. */
function keysOf(record: object, { declaredFields }: Shape): string[] {
  const keys = Object.keys(record);
  return isPlain(record)
    ? keys
    : [...new Set([...keys, ...declaredFields.filter((key) => key in record)])];
}

/** A copy of a record with only the paths that are `readable`. */
export function pickReadable(
  record: object,
  shape: Shape,
  readable: (path: string) => boolean,
): Bag {
  function pick(value: object, keys: string[], prefix: string): [string, unknown][] {
    return keys.flatMap((key): [string, unknown][] => {
      const path = prefix + key;
      const part = (value as Bag)[key];
      // A method, such as `toJSON`, could reach the hidden fields of the original.
      if (typeof part === 'function') return [];
      if (readable(path)) return [[key, part]];
      if (typeof part !== 'object' || !part || !shape.hasParts(path)) return [];
      const kept = pick(part, Object.keys(part), `${path}.`);
      if (kept.length === 0) return [];
      const parts = Object.fromEntries(kept);
      // Items keep their positions, so that a path such as `items.1.name` means the same in the copy.
      return [
        [key, Array.isArray(part) ? Array.from(part, (_, index) => parts[index] ?? {}) : parts],
      ];
    });
  }
  return Object.fromEntries(pick(record, keysOf(record, shape), ''));
}

/** The paths at which two states of a record differ, as deep as the rules tell them apart. */
export function changedPaths(before: object, after: object, shape: Shape): string[] {
  function diff(from: Bag, to: Bag, keys: string[], prefix: string): string[] {
    return [...new Set(keys)].flatMap((key) => {
      const path = prefix + key;
      if (isSame(from[key], to[key])) return [];
      const old = from[key] ?? {};
      const now = to[key] === undefined ? {} : to[key];
      if (!shape.hasParts(path) || !isContainer(old) || !isContainer(now)) return [path];
      const parts = diff(old, now, [...Object.keys(old), ...Object.keys(now)], `${path}.`);
      return parts.length > 0 ? parts : [path];
    });
  }
  return diff(before as Bag, after as Bag, [...keysOf(before, shape), ...keysOf(after, shape)], '');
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
    Array.isArray(first) === Array.isArray(second) &&
    (!Array.isArray(first) || first.length === second.length) &&
    Object.keys({ ...first, ...second }).every((key) => isSame(first[key], second[key], depth + 1))
  );
}
