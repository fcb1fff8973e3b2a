import { joinPath } from '../fields.ts';
import { type Bag, isObject } from '../objects.ts';
import { idOf, isSameValue } from '../values/values.ts';
import { membersOf } from './instances.ts';
import { hidesEdits } from './orms.ts';
import { knownBeneath, type Outline } from './outline.ts';
import { MAX_DEPTH } from './plain.ts';
import { fieldOf, itemsOf, readRecord } from './read.ts';

/** The old and the new value under each key that two lists, or two records, have between them. */
type Pairs = [key: string, old: unknown, now: unknown][];

type Rows = unknown[] | undefined;

function pairsOf(before: unknown, after: unknown, fields: readonly string[]): Pairs | undefined {
  const [from, to] = [itemsOf(before), itemsOf(after)];
  if (from && to) {
    const length = Math.max(from.length, to.length);
    return Array.from({ length }, (_, index) => [String(index), from[index], to[index]]);
  }
  const [old, now] = [readRecord(before, fields), readRecord(after, fields)];
  if (!old || !now) return undefined;
  const oldKept = { ...old.data, ...old.backing };
  const nowKept = { ...now.data, ...now.backing };
  // A getter may mask a change, so it is asked only for the sake of a plain copy made through it.
  const isMixed = !old.backing !== !now.backing;
  return Object.keys({ ...oldKept, ...nowKept }).map((key) => {
    const [a, b] = [fieldOf(before as Bag, key), fieldOf(after as Bag, key)];
    if (isMixed && (a === b || isSameValue(a, b))) return [key, a, b];
    return [key, key in oldKept ? oldKept[key] : a, key in nowKept ? nowKept[key] : b];
  });
}

/** Whether two values are the same data, in whatever spellings. What cannot be compared is not. */
export function isSame(first: unknown, second: unknown, depth = 0): boolean {
  if (Object.is(first, second) || isSameValue(first, second)) return true;
  if (depth >= MAX_DEPTH || isOpaque(first) || isOpaque(second)) return false;
  return pairsOf(first, second, [])?.every(([, a, b]) => isSame(a, b, depth + 1)) ?? false;
}

/** Whether a value is an instance that may differ from another in what neither shows. */
function isOpaque(value: unknown): boolean {
  if (!isObject(value) || value instanceof Map || value.toJSON || itemsOf(value)) return false;
  // With no method or getter, it has no use for a private field.
  return membersOf(value).length > 0;
}

/** The key under which each of these rows has an id of its own. */
function idKeyOf(rows: readonly unknown[]): string | undefined {
  return ['_id', 'id'].find((key) => rows.length > 0 && rows.every((row) => idIn(row, key)));
}

function idIn(row: unknown, key: string): string | undefined {
  return isObject(row) ? idOf(fieldOf(row, key)) : undefined;
}

/**
 * For each row of `after`, the index of the row of `before` with its `_id` or `id`, or -1 if it is
 * new. `undefined` where some old row has no id, or two rows of one list share an id.
 */
export function pairRows(
  before: readonly unknown[],
  after: readonly unknown[],
): number[] | undefined {
  const key = idKeyOf(before);
  if (!key) return undefined;
  const indexes = new Map(before.map((row, index) => [idIn(row, key), index]));
  const ids = Array.from(after, (row) => idIn(row, key));
  const given = ids.filter((id) => id !== undefined);
  const areDistinct = indexes.size === before.length && new Set(given).size === given.length;
  return areDistinct ? ids.map((id) => indexes.get(id) ?? -1) : undefined;
}

/**
 * The paths at which two states of a record differ, as deep as `outline` tells them apart.
 * `undefined` where the data of either cannot be found, or the two share their values.
 */
export function changedPaths(before: Bag, after: Bag, outline: Outline): string[] | undefined {
  function changesIn(old: unknown, now: unknown, path: string): string[] | undefined {
    const pairs = pairsOf(old, now, knownBeneath(outline, path));
    return pairs?.flatMap(([key, a, b]) => changesAt(a, b, joinPath(path, key)));
  }

  function changesAt(old: unknown, now: unknown, path: string): string[] {
    if (isSame(old, now)) return [];
    if (!outline.hasParts(path)) return [path];
    // What was not there, or is no longer, is compared with an empty one of its kind.
    const empty = itemsOf(old ?? now) ? [] : {};
    const [from, to] = [old ?? empty, now === undefined ? empty : now];
    const parts = rowChanges(itemsOf(from), itemsOf(to), path) ?? changesIn(from, to, path) ?? [];
    const areInstances = isOpaque(old) && isOpaque(now) && changesIn(old, now, path)?.length === 0;
    return parts.length > 0 || areInstances ? parts : [path];
  }

  /** Rows with ids take their values with them. To add, remove or move one is to change its id. */
  function rowChanges(old: Rows, now: Rows, path: string): string[] | undefined {
    const partners = old && now && pairRows(old, now);
    if (!partners) return undefined;
    const edits = partners.flatMap((partner, index) =>
      changesAt(old[partner], now[index], joinPath(path, index)),
    );
    const isInPlace = old.length === now.length && partners.every((from, to) => from === to);
    return isInPlace ? edits : [...edits, `${path}.0.${idKeyOf(old)}`];
  }

  return hidesEdits(before, after) ? undefined : changesIn(before, after, '');
}
