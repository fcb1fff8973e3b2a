import { isSame } from '@rolecall/core/internal';
import type {
  Ability,
  ActionName,
  Decision,
  FieldName,
  PolicyTypes,
  Question,
  Redacted,
  SubjectName,
} from 'rolecall';
import { Answers } from '../identity/answers.ts';
import { contentsOf } from '../identity/contents.ts';
import { hasSameItems } from '../identity/keep.ts';

/** One readable record of a list. */
export interface ListRow<T extends PolicyTypes, S extends SubjectName<T>, Value> {
  /** A copy with the readable fields alone. Show, search and sort by this. */
  readonly values: Redacted<Value>;
  /** Whether the action is allowed, decided on the record as it was given. */
  can(action: ActionName<T, S>, field?: FieldName<T, S>): boolean;
  /** The answer of `can`, with its reason. */
  explain(action: ActionName<T, S>, field?: FieldName<T, S>): Decision;
}

export type AnyRow = ListRow<PolicyTypes, string, object>;

/** A row, and what its list keeps about it. The row itself must not lead to the whole record. */
export interface RowEntry {
  readonly row: AnyRow;
  readonly answers: Answers;
  /** What the row has been asked, for tools to list. */
  readonly questions: ReadonlyMap<string, Question>;
}

export function createRow(ability: Ability, subject: string, record: object): RowEntry {
  const answers = new Answers();
  const questions = new Map<string, Question>();
  let values: object | undefined;

  function answer<Answer>(
    kind: string,
    action: string,
    field: string | undefined,
    ask: () => Answer,
  ): Answer {
    const key = `${action} ${field}`;
    questions.set(key, { action, subject, record, field });
    return answers.give(`${kind} ${key}`, ask);
  }

  function copyValues(): object {
    const redact = (): object => ability.redact(subject, record) ?? {};
    if (!contentsOf(record)) return answers.give('values', redact, isSame);
    // Each render looks for a change, and plain data shows one more cheaply than a fresh copy would.
    answers.give('values', () => contentsOf(record) ?? [], hasSameItems);
    return redact();
  }

  const row: AnyRow = {
    // Copied on first use, so that a paged list pays only for the rows that it shows.
    get values() {
      values ??= copyValues();
      return values;
    },
    can: (action, field) =>
      answer('can', action, field, () => ability.allows(action, subject, { record, field })),
    explain: (action, field) =>
      answer('explain', action, field, () => ability.explain(action, subject, { record, field })),
  };
  return { row, answers, questions };
}
