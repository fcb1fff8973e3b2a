import {
  allowsPart,
  dataOf,
  declaredFieldsOf,
  explainPart,
  refusal,
} from '@rolecall/core/internal';
import type { Ability, Decision, FieldName, PolicyTypes, RecordOf, SubjectName } from 'rolecall';
import type { Conflict, Edits } from './apply-edits.ts';
import { decideChoice } from './form-choice.ts';
import { decideForm, type FormOptions, type FormTarget, locksOf } from './form-rights.ts';
import { isBlank, isNothing, type Values, without } from './form-values.ts';
import { readEdits } from './read-edits.ts';
import { type FormFacts, schemaForForm } from './schema/form-schema.ts';
import type { StandardSchema } from './schema/standard-schema.ts';

/** What a form may do with one field. */
export interface FieldAccess {
  readonly state: 'editable' | 'readOnly' | 'hidden';
  /** Why it is read-only or hidden. `undefined` when it is editable. */
  readonly reason: string | undefined;
}

/** What a form holds: nested objects, names such as `items.0.price` and `tags[]`, a `FormData` or a `<form>`. */
export type FormValues = object;

/** A `<form>`, in words that compile without the DOM's types. */
interface FormElement {
  requestSubmit(): void;
}

/** What a form may show and save. */
export interface FormAccess<
  T extends PolicyTypes = PolicyTypes,
  S extends SubjectName<T> = SubjectName<T>,
> {
  /** Whether anything can be saved: an edit, a transition or a new record. Its reason suits a banner. */
  readonly decision: Decision;
  /** Whether a field is editable, read-only or hidden. */
  field(name: FieldName<T, S>): FieldAccess;
  /** Whether a field may take this value, given the form's other `values`. Empty ones are left open. */
  choice(name: FieldName<T, S>, value: unknown, values?: FormValues): Decision;
  /** Whether these values may be saved. If so, `patch` holds every edit of an editable field. */
  check(values: FormValues): Decision;
  /** The changed, writable fields alone. Lay them over the record: `{ ...record, ...patch }`. */
  patch<Values extends FormValues>(values: Values): Partial<Values> & RecordOf<T, S>;
}

/** What `useFormAccess` gives. `FormField` needs only a `FormAccess`, which a test can make by hand. */
export interface FullFormAccess<
  T extends PolicyTypes = PolicyTypes,
  S extends SubjectName<T> = SubjectName<T>,
> extends FormAccess<T, S> {
  patch(values: FormData | URLSearchParams | FormElement): RecordOf<T, S>;
  patch<Values extends FormValues>(values: Values): Partial<Values> & RecordOf<T, S>;
  /**
   * A Standard Schema as it applies to this user: a field that they cannot fill in does not block
   * saving, and `check` must allow. An issue that has no input of its own gets the path `form`.
   */
  schema<Input, Output>(
    schema: StandardSchema<Input, Output>,
  ): StandardSchema<Input, Partial<Input | Output>>;
}

/** `useFormAccess` without React. */
export function createFormAccess(
  ability: Ability,
  subject: string,
  options: FormOptions = {},
): FullFormAccess {
  const isNew = !('record' in options);
  const action = isNew ? 'create' : 'update';
  const target: FormTarget = { ability, subject, options, action };

  // Read for each answer, since the record may change in place.
  const stored = (): Values => dataOf(options.record ?? {}, declaredFieldsOf(ability, subject));
  const editsOf = (values: object): Edits =>
    readEdits(target, isNew ? undefined : stored(), values);

  function field(name: string): FieldAccess {
    if (locksOf(target).isWritable(name)) return { state: 'editable', reason: undefined };
    const asked = { ...options, field: name };
    const isReadable = allowsPart(ability, 'read', subject, asked);
    const { reason } = explainPart(ability, isReadable ? action : 'read', subject, asked);
    return { state: isReadable ? 'readOnly' : 'hidden', reason };
  }

  function choice(name: string, value: unknown, values: object = {}): Decision {
    const draft = { ...stored(), ...without(editsOf(values).patch, isNothing) };
    return decideChoice(target, { field: name, value, stored: stored(), draft });
  }

  function check(values: object): Decision {
    const { patch, conflicts } = editsOf(values);
    const decision = isNew ? checkCreate(patch) : checkUpdate(patch);
    const [conflict] = conflicts;
    return decision.allowed && conflict ? refuse(conflict) : decision;
  }

  function checkCreate(after: Values): Decision {
    // A blank input is not filled in yet, so the record must also pass with that value unknown.
    const filled = ability.checkWrite(subject, { after: without(after, isBlank) });
    return filled.allowed ? ability.checkWrite(subject, { after }) : filled;
  }

  function checkUpdate(patch: Values): Decision {
    const before = options.record && stored();
    return ability.checkWrite(subject, { before, after: { ...before, ...patch } });
  }

  function refuse({ kind, field }: Conflict): Decision {
    if (kind === 'lockedPart') return explainPart(ability, action, subject, { ...options, field });
    return refusal(ability, 'rowsUnclear', { action, subject, field });
  }

  const patchOf = (values: object): Values => editsOf(values).patch;
  const facts: FormFacts = {
    stored,
    patch: patchOf,
    check,
    canFix: (path) => locksOf(target).isPartlyWritable(path),
    field,
  };

  return {
    decision: decideForm(target),
    field,
    choice,
    check,
    patch: patchOf as FullFormAccess['patch'],
    schema: ((schema: StandardSchema) => schemaForForm(schema, facts)) as FullFormAccess['schema'],
  };
}
