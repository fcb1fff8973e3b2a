import { dataOf, declaredFieldsOf, explainDraft } from '@rolecall/core/internal';
import type { Ability, Decision, FieldName, PolicyTypes, RecordOf, SubjectName } from 'rolecall';
import { isBlank, nest, without, withValue, writableChanges } from './form-values.ts';

/** What a form may do with one field. */
export interface FieldAccess {
  readonly state: 'editable' | 'readOnly' | 'hidden';
  /** Why it is read-only or hidden. `undefined` when it is editable. */
  readonly reason: string | undefined;
}

/** What a form holds. Nested values may be given as objects or under dotted names. */
export type FormValues = object;

/** What a form may show and save. */
export interface FormAccess<
  T extends PolicyTypes = PolicyTypes,
  S extends SubjectName<T> = SubjectName<T>,
> {
  /** Whether the record can be edited at all, or some record created. Its reason suits a banner. */
  readonly decision: Decision;
  /** Whether a field is editable, read-only or hidden. */
  field(name: FieldName<T, S>): FieldAccess;
  /** Whether a field may take this value, given the form's other `values`. Empty ones are left open. */
  choice(name: FieldName<T, S>, value: unknown, values?: FormValues): Decision;
  /** Whether these values may be saved. It decides on what `patch` would write. */
  check(values: FormValues): Decision;
  /** The changed, writable fields alone. Lay them over the record: `{ ...record, ...patch }`. */
  patch<Values extends FormValues>(values: Values): Partial<Values> & RecordOf<T, S>;
}

/** `record` as in `useFormAccess`: left out for a new record, `undefined` while it loads. */
export function createFormAccess(
  ability: Ability,
  subject: string,
  options: { record?: object | null | undefined },
): FormAccess {
  const isNew = !('record' in options);
  const action = isNew ? 'create' : 'update';
  const declared = declaredFieldsOf(ability, subject);
  const before = dataOf(options.record ?? {}, declared);

  function field(name: string): FieldAccess {
    const asked = { ...options, field: name };
    if (ability.allows(action, subject, asked)) return { state: 'editable', reason: undefined };
    const readable = ability.allows('read', subject, asked);
    const { reason } = ability.explain(readable ? action : 'read', subject, asked);
    return { state: readable ? 'readOnly' : 'hidden', reason };
  }

  const isWritable = (path: string): boolean =>
    ability.allows(action, subject, { ...options, field: path });
  const patch = (values: object): Record<string, unknown> =>
    writableChanges(before, nest(values), { isNew, isWritable });

  return {
    decision: ability.explain(action, subject, options),
    field,
    patch: patch as FormAccess['patch'],

    check(values) {
      const after = { ...before, ...patch(values) };
      if (!isNew) return ability.checkWrite(subject, { before: options.record && before, after });
      // A blank input is not filled in yet, so the record must also pass with that value unknown.
      const filled = ability.checkWrite(subject, { after: without(after, isBlank) });
      return filled.allowed ? ability.checkWrite(subject, { after }) : filled;
    },

    choice(name, value, values = {}) {
      if (!isWritable(name)) return ability.explain(action, subject, { ...options, field: name });
      const others = without(patch(values), (other) => other === null || isBlank(other));
      const decideOn = (record: object): Decision =>
        explainDraft(ability, { action, subject, record, field: name });
      // Where the other values are refused whatever is chosen here, this choice is not to blame.
      const draft = { ...before, ...others };
      const path = name.split('.');
      const base = decideOn(withValue(draft, path, undefined)).allowed ? draft : before;
      return decideOn(withValue(base, path, value));
    },
  };
}
