'use client';

import type { ReactNode } from 'react';
import type { FieldName, PolicyTypes, Question, QuestionOptions, SubjectName } from 'rolecall';
import { createFormAccess, type FieldAccess, type FormAccess } from './form-access.ts';
import { type LockProps, lockProps } from './lock.ts';
import type { Registered, Subject } from './register.ts';
import { usePermissionStore } from './store.ts';
import { selectAbility, useGate } from './use-gate.ts';

/**
 * What a form may show and save. With no options it is a form for a new record; with a `record` that
 * is still `undefined`, every field is hidden and nothing can be saved.
 */
export function useFormAccess<S extends Subject>(
  subject: S,
  options?: Pick<QuestionOptions<Registered, NoInfer<S>>, 'record'>,
): FormAccess<Registered, S>;
export function useFormAccess(
  subject: string,
  options: Pick<QuestionOptions, 'record'> = {},
): FormAccess {
  const { policy } = usePermissionStore();
  const ability = useGate(selectAbility, () => ({
    kind: 'form',
    questions: [undefined, ...(policy.subjects[subject]?.fields ?? [])].flatMap((field) =>
      questionsOn(subject, options, field),
    ),
  }));
  // Not memoised on the record, which may have changed in place.
  const form = createFormAccess(ability, subject, options);
  origins.set(form, [subject, options]);
  return form;
}

const origins = new WeakMap<object, [subject: string, options: QuestionOptions]>();

function questionsOn(
  subject: string,
  options: QuestionOptions,
  field: string | undefined,
): Question[] {
  return ['read', 'record' in options ? 'update' : 'create'].map((action) => ({
    ...options,
    action,
    subject,
    field,
  }));
}

/** What `FormField` gives its children. */
export interface FormFieldState extends FieldAccess {
  readonly state: 'editable' | 'readOnly';
  readonly readOnly: boolean;
  /** Spread these last on the input. They lock a checkbox or a select too. Empty when editable. */
  readonly props: LockProps & { readonly readOnly?: true };
}

/** The props of `FormField`. */
export interface FormFieldProps<T extends PolicyTypes, S extends SubjectName<T>> {
  /** From `useFormAccess`. */
  form: FormAccess<T, S>;
  name: NoInfer<FieldName<T, S>>;
  /** Draws the label and the input. It is not called for a hidden field. */
  children: (field: FormFieldState) => ReactNode;
  /** Shown in place of a hidden field. */
  fallback?: ReactNode;
}

/** One field of a form: left out of the DOM when hidden, and locked when read-only. */
export function FormField<S extends Subject>(props: FormFieldProps<Registered, S>): ReactNode;
export function FormField({
  form,
  name,
  children,
  fallback,
}: FormFieldProps<PolicyTypes, string>): ReactNode {
  // The form's owner renders again when access changes. This only lets tools find the field.
  useGate(
    () => null,
    () => {
      const origin = origins.get(form);
      return { kind: 'form', questions: origin ? questionsOn(...origin, name) : [] };
    },
  );
  const { state, reason } = form.field(name);
  const props = reason === undefined ? {} : { ...lockProps(reason), readOnly: true as const };
  return state === 'hidden'
    ? fallback
    : children({ state, reason, readOnly: state === 'readOnly', props });
}
