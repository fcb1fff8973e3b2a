'use client';

import type {
  Ability,
  ActionName,
  Decision,
  FieldName,
  PolicyTypes,
  Question,
  RecordOf,
  Redacted,
  SubjectName,
} from 'rolecall';
import { selectAbility, useGate } from '../gates/use-gate.ts';
import type { Registered, Subject } from '../register.ts';

/** One readable record of a list. */
export interface ListRow<T extends PolicyTypes, S extends SubjectName<T>, Value> {
  /** A copy with the readable fields alone. Show, search and sort by this. */
  readonly values: Redacted<Value>;
  /** Whether the action is allowed, decided on the record as it was given. */
  can(action: ActionName<T, S>, field?: FieldName<T, S>): boolean;
  /** The answer of `can`, with its reason. */
  explain(action: ActionName<T, S>, field?: FieldName<T, S>): Decision;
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

/** The readable rows and columns of a list, and the actions on each row. No `records` is no rows. */
export function useListAccess<S extends Subject, Value extends RecordOf<Registered, S>>(
  subject: S,
  records: readonly Value[] | null | undefined,
): ListAccess<Registered, S, Value>;
export function useListAccess(
  subject: string,
  records: readonly object[] | null | undefined,
): ListAccess<PolicyTypes, string, object> {
  // What this render goes on to ask, for tools to list.
  const asked: Question[] = [{ action: 'read', subject }];
  const ability = useGate(selectAbility, () => ({ kind: 'list', questions: asked }));
  return {
    rows: ability
      .filter('read', subject, records ?? [])
      .map((record) => rowOf(ability, subject, record, asked)),
    columns: (columns) =>
      columns.filter((column) => {
        const field = typeof column === 'string' ? column : (column as { field?: string }).field;
        if (field === undefined) return true;
        asked.push({ action: 'read', subject, field });
        return ability.allows('read', subject, { field });
      }),
  };
}

function rowOf(
  ability: Ability,
  subject: string,
  record: object,
  asked: Question[],
): ListRow<PolicyTypes, string, object> {
  let values: object | undefined;
  const seen: string[] = [];
  function note(
    action: string,
    field: string | undefined,
  ): { record: object; field: string | undefined } {
    const key = `${action} ${field}`;
    if (!seen.includes(key) && seen.push(key)) asked.push({ action, subject, record, field });
    return { record, field };
  }
  return {
    // Copied on first use, so that a paged list pays only for the rows that it shows.
    get values() {
      values ??= ability.redact(subject, record) ?? {};
      return values;
    },
    can: (action, field) => ability.allows(action, subject, note(action, field)),
    explain: (action, field) => ability.explain(action, subject, note(action, field)),
  };
}
