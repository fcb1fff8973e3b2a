import type {
  Ability,
  ActionName,
  Decision,
  FieldName,
  PolicyTypes,
  Question,
  SubjectName,
} from 'rolecall';
import { createKeeper, hasSameItems, hasSameJson } from '../identity/keep.ts';
import { type AnyRow, createRow, type ListRow, type RowEntry } from './list-row.ts';

/** How an action on several rows would go. */
export interface BulkAccess<Row> {
  /** The rows that it may be done to, in their order. */
  readonly allowed: Row[];
  /** The others, each with the decision that says why. */
  readonly denied: { readonly row: Row; readonly decision: Decision }[];
}

/** What a list may show. */
export interface ListAccess<T extends PolicyTypes, S extends SubjectName<T>, Value> {
  /** The readable records, in their order. */
  readonly rows: ListRow<T, S, Value>[];
  /** The columns whose field can be read on some record. A column with no `field` is kept. */
  columns<const Column extends object | string>(
    columns: readonly (Column &
      (FieldName<T, S> | (object & { readonly field?: FieldName<T, S> | undefined })))[],
  ): Column[];
}

/** What `useListAccess` gives. */
export interface FullListAccess<T extends PolicyTypes, S extends SubjectName<T>, Value>
  extends ListAccess<T, S, Value> {
  /** Splits selected rows by whether the action is allowed. A row that has left the list is denied. */
  bulk(
    action: ActionName<T, S>,
    rows: readonly ListRow<T, S, Value>[],
    field?: FieldName<T, S>,
  ): BulkAccess<ListRow<T, S, Value>>;
}

type AnyList = FullListAccess<PolicyTypes, string, object>;

// A selection may hold rows that were made for an earlier profile. They are decided afresh.
const recordsOfRows = new WeakMap<AnyRow, object>();

/** For each list, what has been asked of it. Tools list them. */
export const listQuestions = new WeakMap<object, () => Question[]>();

/**
 * Makes the lists of one subject for one ability. A list, and each of its rows, is the same object
 * for as long as it gives the same answers.
 */
export function keepList(
  ability: Ability,
  subject: string,
): (records: readonly object[]) => AnyList {
  const entries = new WeakMap<object, RowEntry>();
  const columnFields = new Set<string>();
  const keepColumns = createKeeper<readonly unknown[]>(hasSameItems);
  let last: AnyList | undefined;

  function entryOf(record: object): RowEntry {
    const kept = entries.get(record);
    if (kept?.answers.stillHold()) return kept;
    const entry = createRow(ability, subject, record);
    entries.set(record, entry);
    recordsOfRows.set(entry.row, record);
    return entry;
  }

  function isReadable(column: object | string): boolean {
    const field = typeof column === 'string' ? column : (column as { field?: string }).field;
    if (field === undefined) return true;
    columnFields.add(field);
    return ability.allows('read', subject, { field });
  }

  const columns: AnyList['columns'] = (all) => keepColumns(all, all.filter(isReadable));

  return (records) => {
    const current = ability.filter('read', subject, records).map(entryOf);
    const rows = current.map(({ row }) => row);
    if (last && hasSameItems(last.rows, rows)) return last;

    last = { rows, columns, bulk: createBulk(ability, subject, rows) };
    listQuestions.set(last, () => [
      { action: 'read', subject },
      ...Array.from(columnFields, (field) => ({ action: 'read', subject, field })),
      ...current.flatMap(({ questions }) => [...questions.values()]),
    ]);
    return last;
  };
}

function createBulk(ability: Ability, subject: string, rows: readonly AnyRow[]): AnyList['bulk'] {
  let rowsByRecord: Map<object | undefined, AnyRow> | undefined;
  const results = new Map<string, BulkAccess<AnyRow>>();

  function decide(row: AnyRow, action: string, field: string | undefined): Decision {
    rowsByRecord ??= new Map(rows.map((own) => [recordsOfRows.get(own), own]));
    const own = rowsByRecord.get(recordsOfRows.get(row));
    return own?.explain(action, field) ?? ability.explain(action, subject, { record: null, field });
  }

  return (action, selected, field) => {
    const decided = selected.map((row) => ({ row, decision: decide(row, action, field) }));
    const fresh = {
      allowed: decided.filter(({ decision }) => decision.allowed).map(({ row }) => row),
      denied: decided.filter(({ decision }) => !decision.allowed),
    };
    const key = `${action} ${field}`;
    const kept = results.get(key);
    if (kept && isSameOutcome(kept, fresh)) return kept;
    results.set(key, fresh);
    return fresh;
  };
}

function isSameOutcome(first: BulkAccess<AnyRow>, second: BulkAccess<AnyRow>): boolean {
  return (
    hasSameItems(first.allowed, second.allowed) &&
    first.denied.length === second.denied.length &&
    first.denied.every(({ row, decision }, index) => {
      const other = second.denied[index];
      return row === other?.row && hasSameJson(decision, other.decision);
    })
  );
}
