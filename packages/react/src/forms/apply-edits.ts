import { isPlain } from '@rolecall/core/internal';
import { hasSameItems } from '../identity/keep.ts';
import {
  asPlain,
  isAnotherRecord,
  isBlank,
  isEmptyInput,
  isUntouched,
  partOf,
  UNCLEAR_ROWS,
  type Values,
} from './form-values.ts';
import { isListInput, matchRows } from './match-rows.ts';
import { type Arrival, findLoss } from './moved-rows.ts';

/** Where a form lets the user write. */
export interface Locks {
  /** Whether everything at and beneath a path is writable. */
  isWritable(path: string): boolean;
  /** Whether anything at or beneath it is. */
  isPartlyWritable(path: string): boolean;
}

/** An edit that cannot be saved without changing, or misplacing, a value that must be kept. */
export interface Conflict {
  readonly kind: 'lockedPart' | 'unclearRows';
  readonly field: string;
}

/** What a form's values come to. */
export interface Edits {
  /** The top-level fields that change, each given whole. */
  readonly patch: Values;
  /** The edits that `patch` lacks. With any, the form must not be saved. */
  readonly conflicts: readonly Conflict[];
}

/** The place in the record that is being edited. */
interface Place {
  readonly path: string;
  /** In a new record or row there is no old value to give back, so blank text is saved too. */
  readonly isNew: boolean;
  readonly locks: Locks;
  readonly conflicts: Conflict[];
  readonly arrivals: Arrival[];
}

/** Lays a form's values over a record, or over nothing for a new one. Locked values stay as they are. */
export function applyEdits(record: Values | undefined, values: Values, locks: Locks): Edits {
  const conflicts: Conflict[] = [];
  const arrivals: Arrival[] = [];
  const top = { path: '', isNew: !record, locks, conflicts, arrivals };
  const patch = changedParts(record, values, top);
  const moved = record && findLoss(arrivals, record, { ...record, ...patch });
  if (moved) conflicts.push({ kind: 'unclearRows', field: moved.list });
  return { patch, conflicts };
}

function within(place: Place, key: string | number, isNew = false): Place {
  const path = place.path === '' ? String(key) : `${place.path}.${key}`;
  return { ...place, path, isNew: place.isNew || isNew };
}

function changedParts(old: unknown, values: Values, place: Place): Values {
  const changes = Object.entries(values).flatMap(([key, value]) => {
    const oldPart = partOf(old, key);
    const part = edit(oldPart, value, within(place, key));
    return Object.is(part, oldPart) ? [] : [[key, part]];
  });
  return Object.fromEntries(changes);
}

/** The value to save in a place. It is `old` itself if nothing there changes. */
function edit(old: unknown, value: unknown, place: Place): unknown {
  const { path, isNew, locks, conflicts } = place;
  const isUnchanged = isNew ? isEmptyInput(value) : isUntouched(old, value);
  if (value === undefined || isUnchanged || !locks.isPartlyWritable(path)) return old;

  if (value === UNCLEAR_ROWS) {
    conflicts.push({ kind: 'unclearRows', field: path });
    return old;
  }
  if (isListInput(old, value)) return editList(old, value, place);
  const isWritable = locks.isWritable(path);
  // An instance that is writable as a whole is a value like any other, and is saved as it is.
  const given = isWritable ? value : asPlain(value);
  const stored = asPlain(old);
  if (isPlain(given) && !isAnotherRecord(stored, given)) return editObject(old, given, place);
  if (isWritable) return isEmptyInput(value) ? null : value;

  // This would replace the locked parts too. A blank is only the unused input of the whole.
  const hasParts = isPlain(stored) || Array.isArray(stored);
  if (hasParts && !isBlank(value)) conflicts.push({ kind: 'lockedPart', field: path });
  return old;
}

function editObject(old: unknown, value: Values, place: Place): unknown {
  const parts = asPlain(old);
  if (!isPlain(parts) && place.locks.isWritable(place.path)) {
    return changedParts(undefined, value, { ...place, isNew: true });
  }
  const changes = changedParts(parts, value, place);
  if (Object.keys(changes).length === 0) return old;
  return isPlain(parts) ? { ...parts, ...changes } : changes;
}

function editList(old: unknown, value: unknown[] | Values, place: Place): unknown {
  const { path, locks, conflicts } = place;
  const oldRows: unknown[] = Array.isArray(old) ? old : [];
  const isWritable = locks.isWritable(path);
  const isLocked = (column: string): boolean => !locks.isWritable(`${path}.0${column}`);
  const given = Array.isArray(value) && !isWritable ? value.map(asPlain) : value;
  const matched = matchRows({ rows: oldRows.map(asPlain), isWritable, isLocked }, given);
  if (!matched) {
    conflicts.push({ kind: 'unclearRows', field: path });
    return old;
  }

  const rows = matched.map(({ from, row }, index) => {
    if (from === -1 && isPlain(row)) place.arrivals.push({ list: path, row, isWritable });
    const saved = edit(oldRows[from], row, within(place, index, from === -1));
    if (saved !== undefined) return saved;
    // A new row in which nothing is writable is still a row.
    return isPlain(row) ? {} : null;
  });
  const createsList = isWritable && !Array.isArray(old);
  return hasSameItems(rows, oldRows) && !createsList ? old : rows;
}
