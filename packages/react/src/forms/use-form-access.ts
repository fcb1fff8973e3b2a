'use client';

import { useMemo } from 'react';
import type { Question, QuestionOptions } from 'rolecall';
import { selectAbility, useGate } from '../gates/use-gate.ts';
import { usePermissionStore } from '../provider/store.ts';
import type { Registered, Subject } from '../register.ts';
import type { FullFormAccess } from './form-access.ts';
import { keepForm } from './stable-form.ts';

/** For each form, the questions behind a field, or behind the form as a whole. Tools list them. */
export const formQuestions = new WeakMap<object, (field: string | undefined) => Question[]>();

/**
 * What a form may show and save. With no options it is a form for a new record; with a `record` that
 * is still `undefined`, every field is hidden and nothing can be saved. The result stays the same
 * until the profile or the record changes.
 */
export function useFormAccess<S extends Subject>(
  subject: S,
  options?: Pick<QuestionOptions<Registered, NoInfer<S>>, 'record'>,
): FullFormAccess<Registered, S>;
export function useFormAccess(
  subject: string,
  options: Pick<QuestionOptions, 'record'> = {},
): FullFormAccess {
  const { record } = options;
  const isNew = !('record' in options);
  const info = usePermissionStore().policy.subjects[subject];
  const transitionsOn = (field: string | undefined): string[] =>
    Object.entries(info?.transitions ?? {})
      .filter(([, condition]) => field === undefined || field in condition)
      .map(([action]) => action);
  const questionsOn = (field: string | undefined): Question[] =>
    ['read', isNew ? 'create' : 'update', ...transitionsOn(field)]
      .filter((action) => info?.actions.includes(action))
      .map((action) => ({ ...options, action, subject, field }));
  const ability = useGate(selectAbility, () => ({
    kind: 'form',
    questions: [undefined, ...(info?.fields ?? [])].flatMap(questionsOn),
  }));
  const currentForm = useMemo(
    () => keepForm(ability, subject, isNew ? {} : { record }),
    [ability, subject, isNew, record],
  );
  const form = currentForm();
  formQuestions.set(form, questionsOn);
  return form;
}
