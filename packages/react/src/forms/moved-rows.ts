// Ids pair the rows of one list. A row that is dragged to the list of another parent looks new there.
import { append, idOf, isPlain, withoutIndexes } from '@rolecall/core/internal';
import { asPlain, type Values } from './form-values.ts';

/** A row that is new to its list. */
export interface Arrival {
  /** The list, as in `items.1.parts`. */
  readonly list: string;
  readonly row: Values;
  /** Whether all of the list is writable. */
  readonly isWritable: boolean;
}

/** The first row that has come from another parent, and left behind what is locked or not in the form. */
export function findLoss(
  arrivals: readonly Arrival[],
  before: Values,
  after: Values,
): Arrival | undefined {
  const [rowsBefore, rowsAfter] = [finderIn(before), finderIn(after)];
  return arrivals.find(({ list, row, isWritable }) => {
    const sources = rowsBefore(list, row);
    // Where each parent numbers its own rows, a new one repeats an id, and no row has gone.
    if (sources.length === 0 || rowsAfter(list, row).length > sources.length) return false;
    return (
      !isWritable || sources.some((source) => Object.keys(source).some((key) => !(key in row)))
    );
  });
}

/** Finds the rows that have a row's id, in the same list of every parent. */
function finderIn(record: Values): (list: string, row: Values) => Values[] {
  const indexes = new Map<string, Map<string | undefined, Values[]>>();
  return (list, row) => {
    const field = withoutIndexes(list);
    const index = indexes.get(field) ?? indexById(rowsAt(record, field.split('.')));
    indexes.set(field, index);
    return index.get(idOfRow(row)) ?? [];
  };
}

function indexById(rows: readonly Values[]): Map<string | undefined, Values[]> {
  const index = new Map<string | undefined, Values[]>();
  for (const row of rows) append(index, idOfRow(row), row);
  index.delete(undefined);
  return index;
}

function idOfRow(row: Values): string | undefined {
  return idOf(row._id) ?? idOf(row.id);
}

/** The rows of a field, from every parent. */
function rowsAt(value: unknown, path: readonly string[]): Values[] {
  if (Array.isArray(value)) return value.flatMap((item) => rowsAt(item, path));
  const parts = asPlain(value);
  if (!isPlain(parts)) return [];
  const [key, ...rest] = path;
  return key === undefined ? [parts] : rowsAt(parts[key], rest);
}
