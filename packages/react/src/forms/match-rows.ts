import { isPlain, pairRows } from '@rolecall/core/internal';
import { ID_KEYS, isNothing, isPosition, partOf, type Values } from './form-values.ts';
import {
  areAllDifferent,
  isEditedInPlace,
  pairUnchangedRows,
  type StoredList,
} from './rows-without-ids.ts';

/** A row of the list as it will be saved. */
export interface MatchedRow {
  /** The index of the record's row that it stands for, or -1 for a new row. */
  readonly from: number;
  /** What the form holds for it. `undefined` where the form leaves it out. */
  readonly row: unknown;
}

/** For each row of the form, the index of the record's row, or -1 for a new one. */
type Pairs = readonly number[];

/** Whether a value is a list, or names rows of one by position, as `items.0.price` does. */
export function isListInput(old: unknown, value: unknown): value is unknown[] | Values {
  if (Array.isArray(value)) return true;
  if (!isPlain(value) || !Object.keys(value).every(isPosition)) return false;
  return Array.isArray(old) || (isNothing(old) && '0' in value);
}

/**
 * Says which of the record's rows each row of the form stands for, so that what the form leaves out
 * or may not change stays with its own row. `undefined` where that cannot be told.
 */
export function matchRows(list: StoredList, value: unknown[] | Values): MatchedRow[] | undefined {
  const given = Array.isArray(value) ? Array.from(value) : rowsAtPositions(list.rows, value);
  if (!given) return undefined;
  // The key counts even when it is blank: that is how a form with ids marks a new row.
  const carriesIds = given.length === 0 || given.some(hasIdKey);
  const rows = given.map(withoutBlankId);
  const canPairById = carriesIds && !rows.includes(undefined);
  const pairs =
    (canPairById ? pairRows(list.rows, rows) : undefined) ??
    pairWithoutIds(list, rows, !Array.isArray(value));
  return pairs?.map((from, to) => ({ from, row: rows[to] }));
}

/** Positions edit the rows that they name, and leave a gap for each row that they do not. */
function rowsAtPositions(old: readonly unknown[], named: Values): unknown[] | undefined {
  const rows = Object.values(named);
  const inPlace = old.map((_, index) => named[index]);
  if (!inPlace.includes(undefined)) return rows;
  if (!rows.some(hasIdKey)) {
    const added = Object.entries(named).filter(([position]) => Number(position) >= old.length);
    return [...inPlace, ...added.map(([, row]) => row)];
  }
  // With ids, a missing row was either removed or left out. Only a row that has moved settles which.
  const positions = Object.keys(named).map(Number);
  const pairs = pairRows(old, rows.map(withoutBlankId));
  const hasMoved = pairs?.some((index, at) => index !== -1 && index !== positions[at]);
  return hasMoved ? rows : undefined;
}

function pairWithoutIds(
  list: StoredList,
  rows: readonly unknown[],
  areNamedByPosition: boolean,
): Pairs | undefined {
  const inPlace = rows.map((_, index) => (index < list.rows.length ? index : -1));
  const allNew = rows.map(() => -1);
  const leftOut = keysLeftOut(list.rows, rows);
  const hasNothingToKeep = list.isWritable && leftOut.length === 0;
  if (hasNothingToKeep) return areNamedByPosition || rows.includes(undefined) ? inPlace : allNew;

  const haveIds = list.rows.every(hasId);
  // An array with no ids, where the record has them, may as well be new rows in place of the old.
  const mayAllBeNew = haveIds && !areNamedByPosition;
  if (isEditedInPlace(list, rows, mayAllBeNew)) return inPlace;

  // Without distinct ids, a server finds a locked value by its position, so such rows cannot move.
  if (!list.isWritable && !pairRows(list.rows, rows)) return undefined;
  const pairs = pairUnchangedRows(list, rows);
  if (pairs || !list.isWritable) return pairs;
  if (mayAllBeNew && areAllDifferent(list, rows)) return allNew;
  // A key that only some rows have may simply have gone with a removed row.
  const losesColumn = leftOut.some((key) => list.rows.every((row) => hasKey(row, key)));
  return losesColumn ? undefined : allNew;
}

/** The keys, other than ids, that some row of the record has and no row of the form has. */
function keysLeftOut(old: readonly unknown[], rows: readonly unknown[]): string[] {
  if (rows.length === 0) return [];
  const keysOf = (row: unknown): string[] => (isPlain(row) ? Object.keys(row) : []);
  const given = new Set([...ID_KEYS, ...rows.flatMap(keysOf)]);
  return [...new Set(old.flatMap(keysOf))].filter((key) => !given.has(key));
}

function hasKey(row: unknown, key: string): boolean {
  return isPlain(row) && Object.hasOwn(row, key);
}

function hasIdKey(row: unknown): boolean {
  return ID_KEYS.some((key) => hasKey(row, key));
}

function hasId(row: unknown): boolean {
  return ID_KEYS.some((key) => !isNothing(partOf(row, key)));
}

function withoutBlankId(row: unknown): unknown {
  if (!isPlain(row)) return row;
  return Object.fromEntries(
    Object.entries(row).filter(([key, value]) => !(ID_KEYS.includes(key) && isNothing(value))),
  );
}
