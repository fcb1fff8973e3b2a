'use client';

import { createElement, type ReactNode } from 'react';
import type { FieldName, PolicyTypes, SubjectName } from 'rolecall';
import { type Drawing, Drawn } from '../controls/drawn.ts';
import { type LockProps, lockProps } from '../controls/lock.ts';
import { lockElement, matching, type Undo } from '../controls/lock-element.ts';
import { useGate } from '../gates/use-gate.ts';
import type { Registered, Subject } from '../register.ts';
import type { FieldAccess, FormAccess } from './form-access.ts';
import { formQuestions } from './use-form-access.ts';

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
    () => ({ kind: 'form', questions: formQuestions.get(form)?.(name) ?? [] }),
  );
  const { state, reason } = form.field(name);
  if (state === 'hidden') return fallback;
  const props = reason === undefined ? {} : { ...lockProps(reason), readOnly: true as const };
  const effect =
    reason === undefined ? undefined : (drawing: Drawing) => lockInputs(drawing, reason);
  return createElement(
    Drawn,
    { effect },
    children({ state, reason, readOnly: state === 'readOnly', props }),
  );
}

/** A kit may put the props on a wrapper, or keep only some. The lock then goes on to the input. */
function lockInputs({ elements }: Drawing, reason: string): Undo[] {
  return elements
    .flatMap((element) => matching(element, '[data-locked]'))
    .flatMap((element) => lockElement(element, reason));
}
