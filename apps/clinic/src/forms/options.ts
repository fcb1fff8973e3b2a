import type { Ability } from 'rolecall';
import { recordTypes, type TotalAba } from 'rolecall/totalaba';
import type { Reads } from '../data/reads.ts';
import { COMPLETED } from '../records/care.ts';
import { labelOf } from '../records/descriptions.ts';
import { titleOf } from '../records/format.ts';
import type { Field, Row, Values } from '../records/types.ts';
import { valueAt } from '../records/values.ts';

export interface Option {
  value: string;
  label: string;
}

/** What a select offers, given the form's `current` values and the record as it was `saved`. */
export function optionsOf(
  api: Reads,
  ability: Ability<TotalAba>,
  field: Field,
  current: Values,
  saved: Row | undefined,
): Option[] {
  if (field.kind === 'choice') {
    // Nothing reopens a session.
    const isCompleted = valueAt(saved, field.field) === COMPLETED;
    return Object.entries(field.options)
      .filter(([value]) => value === COMPLETED || !isCompleted)
      .map(([value, label]) => ({ value, label }));
  }
  if (!('to' in field)) {
    return recordTypes
      .filter((type) => ability.allows('read', type))
      .map((value) => ({ value, label: labelOf(value) }));
  }
  const rows: readonly Row[] = 'assigns' in field ? api.assignees() : api.list(field.to);
  return rows
    .filter((row) => !('studentId' in row) || row.studentId === current.studentId)
    .map((row) => ({ value: row.id, label: titleOf(api, field.to, row) }))
    .sort((a, b) => a.label.localeCompare(b.label));
}
