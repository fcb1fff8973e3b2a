// Ids pair the rows of one list. A row that is dragged to the list of another parent looks new there.
import { isPlain, withoutIndexes } from '@rolecall/core/internal';
import { asPlain, ID_KEYS, isNothing, isUntouched, type Values } from './form-values.ts';

/** A row that is new to its list. */
export interface Arrival {
  /** The list, as in `items.1.parts`. */
  readonly list: string;
  readonly row: Values;
  /** Whether all of the list is writable. */
  readonly isWritable: boolean;
}

/** Whether a row has come from another parent, and left behind what is locked or not in the form. */
export function losesValues(arrival: Arrival, before: Values, after: Values): boolean {
  const { list, row, isWritable } = arrival;
  const key = ID_KEYS.find((one) => !isNothing(row[one]));
  if (!key) return false;
  const withItsId = (record: Values): Values[] =>
    rowsAt(record, withoutIndexes(list).split('.')).filter((one) =>
      isUntouched(one[key], row[key]),
    );

  // Where each parent numbers its own rows, a new one repeats an id, and no row has gone.
  const sources = withItsId(before);
  if (withItsId(after).length > sources.length) return false;
  return sources.some((source) => !isWritable || Object.keys(source).some((own) => !(own in row)));
}

/** The rows of a field, from every parent. */
function rowsAt(value: unknown, path: readonly string[]): Values[] {
  if (Array.isArray(value)) return value.flatMap((item) => rowsAt(item, path));
  const parts = asPlain(value);
  if (!isPlain(parts)) return [];
  const [key, ...rest] = path;
  return key === undefined ? [parts] : rowsAt(parts[key], rest);
}
