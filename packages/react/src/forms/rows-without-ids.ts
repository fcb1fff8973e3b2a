// With no ids to go by, rows are told apart by their values. Where those leave doubt, nothing is guessed.
import { cellsOf, isNothing, isUntouched } from './form-values.ts';

/** A path within a row, with its leading dot: `.price`. */
type Column = string;

type Cells = ReadonlyMap<Column, unknown>;

/** A list of the record, and what the user may do with it. */
export interface StoredList {
  readonly rows: readonly unknown[];
  /** Whether all of it is writable. If not, some column is locked. */
  readonly isWritable: boolean;
  readonly isLocked: (column: Column) => boolean;
}

/**
 * Whether each of the record's rows is still in its position, edited or not, with any new rows after
 * them. `mayAllBeNew` asks for some sign that these are the record's rows at all.
 */
export function isEditedInPlace(
  list: StoredList,
  given: readonly unknown[],
  mayAllBeNew: boolean,
): boolean {
  if (given.length < list.rows.length) return false;
  const old = list.rows.map(cellsOf);
  const rows = given.map((row) => givenCells(list, row));
  const pairs = old.map((was, index) => ({ was, now: rows[index] as Cells }));
  const edited = pairs.filter(({ was, now }) => !fits(now, was));

  // A locked value cannot have been typed, so one that differs has come with another row.
  const locked = [...new Set(rows.flatMap((row) => [...row.keys()]))].filter(list.isLocked);
  const lockedCells = (row: Cells): Cells =>
    new Map(locked.map((column) => [column, row.get(column) ?? '']));
  if (edited.some(({ was, now }) => !fits(lockedCells(now), was))) return false;

  // And one that no other row has shows which row this is.
  const isProven = (now: Cells): boolean =>
    locked.length > 0 && old.filter((was) => fits(lockedCells(now), was)).length === 1;
  const doubtful = edited.filter(({ now }) => !isProven(now));
  if (doubtful.length === 0) return true;
  if (rows.length > old.length) return false;

  // Values that an edited row still has may be chance, which is too little to hand it the rest on.
  if (mayAllBeNew && doubtful.length === old.length) return false;

  const others = doubtful.map(({ was }) => was);
  const leftOut = old.filter((_, index) => given[index] === undefined);
  // A single value that is another row's too is no sign of a move.
  const isCopyOfLeftOut = (now: Cells): boolean =>
    now.size > 1 && leftOut.some((was) => fits(now, was));
  return !doubtful.some(
    ({ was, now }) => looksLikeAnother(now, was, others) || isCopyOfLeftOut(now),
  );
}

/**
 * For rows that were moved, and added or removed, but not edited: the index of the one row of the
 * record that each is equal to, or -1 for a new row.
 */
export function pairUnchangedRows(
  list: StoredList,
  given: readonly unknown[],
): number[] | undefined {
  const old = list.rows.map(cellsOf);
  const matches = given.map((row) => {
    const cells = givenCells(list, row);
    return old.flatMap((was, index) => (fits(cells, was) ? [index] : []));
  });
  const kept = matches.flat();
  const isAmbiguous = matches.some((found) => found.length > 1) || new Set(kept).size < kept.length;
  // One row gone and another come may just as well be an edit.
  const mayBeEdited = kept.length < old.length && kept.length < given.length;
  return isAmbiguous || mayBeEdited ? undefined : matches.map(([index = -1]) => index);
}

/** Whether no row has any value of the stored row in its position. */
export function areAllDifferent(list: StoredList, given: readonly unknown[]): boolean {
  return given.every(
    (row, index) => sharedColumns(cellsOf(row), cellsOf(list.rows[index])).length === 0,
  );
}

/** A form may blank the input of a locked value, which says nothing about its row. */
function givenCells(list: StoredList, row: unknown): Cells {
  const cells = [...cellsOf(row)];
  return new Map(cells.filter(([column, value]) => !(isNothing(value) && list.isLocked(column))));
}

function sharedColumns(now: Cells, was: Cells): Column[] {
  return [...now.keys()].filter((column) => isUntouched(was.get(column), now.get(column)));
}

/** Whether every value that a row gives is that of a stored row. */
function fits(now: Cells, was: Cells): boolean {
  return sharedColumns(now, was).length === now.size;
}

/** Whether a row has taken values from one of the `others`, and has as much of it as of its `own`. */
function looksLikeAnother(now: Cells, own: Cells, others: readonly Cells[]): boolean {
  const kept = sharedColumns(now, own);
  const changed = [...now.keys()].filter((column) => !kept.includes(column));
  return others.some(
    (other) =>
      changed.some((column) => isUntouched(other.get(column), now.get(column))) &&
      sharedColumns(now, other).length >= kept.length,
  );
}
