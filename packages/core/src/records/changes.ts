import { joinPath } from '../fields.ts';
import { type Bag, isObject } from '../objects.ts';
import { idOf, isSameValue } from '../values/values.ts';
import { knownBeneath, type Outline } from './outline.ts';
import { MAX_DEPTH } from './plain.ts';
import { fieldOf, readRecord } from './read.ts';

/** The old and the new value under each key that two lists, or two records, have between them. */
type Pairs = [key: string, old: unknown, now: unknown][];

function pairsOf(before: unknown, after: unknown, fields: readonly string[]): Pairs | undefined {
  if (Array.isArray(before) && Array.isArray(after)) {
    const length = Math.max(before.length, after.length);
    return Array.from({ length }, (_, index) => [String(index), before[index], after[index]]);
  }
  const [old, now] = [readRecord(before, fields), readRecord(after, fields)];
  if (!old || !now) return undefined;
  const keys = Object.keys({ ...old.backing, ...old.data, ...now.backing, ...now.data });
  return keys.map((key) => [key, fieldOf(before as Bag, key), fieldOf(after as Bag, key)]);
}

/** Whether two values are the same data, in whatever spellings. What cannot be compared is not. */
export function isSame(first: unknown, second: unknown, depth = 0): boolean {
  if (Object.is(first, second) || isSameValue(first, second)) return true;
  if (depth >= MAX_DEPTH || isOpaque(first) || isOpaque(second)) return false;
  return pairsOf(first, second, [])?.every(([, a, b]) => isSame(a, b, depth + 1)) ?? false;
}

/** Whether a value is an instance that may differ from another in what neither shows. */
function isOpaque(value: unknown): boolean {
  const reading = isObject(value) && readRecord(value, []);
  return !!reading && reading.backing !== undefined && typeof (value as Bag).toJSON !== 'function';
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
 * `undefined` where the data of either cannot be found.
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
    const empty = Array.isArray(old ?? now) ? [] : {};
    const [from, to] = [old ?? empty, now === undefined ? empty : now];
    const parts = rowChanges(from, to, path) ?? changesIn(from, to, path) ?? [];
    const areInstances = isOpaque(old) && isOpaque(now) && changesIn(old, now, path)?.length === 0;
    return parts.length > 0 || areInstances ? parts : [path];
  }

  /** Rows with ids take their values with them. To add, remove or move one is to change its id. */
  function rowChanges(old: unknown, now: unknown, path: string): string[] | undefined {
    if (!Array.isArray(old) || !Array.isArray(now)) return undefined;
    const partners = pairRows(old, now);
    if (!partners) return undefined;
    const edits = partners.flatMap((partner, index) =>
      changesAt(old[partner], now[index], joinPath(path, index)),
    );
    const isInPlace = old.length === now.length && partners.every((from, to) => from === to);
    return isInPlace ? edits : [...edits, `${path}.0.${idKeyOf(old)}`];
  }

  return changesIn(before, after, '');
}
