'use client';

import type { Question, QuestionOptions } from 'rolecall';
import { selectAbility, useGate } from '../gates/use-gate.ts';
import { usePermissionStore } from '../provider/store.ts';
import type { Registered, Subject } from '../register.ts';
import { createFormAccess, type FormAccess } from './form-access.ts';

/** For each form, the questions behind a field, or behind the form as a whole. Tools list them. */
export const formQuestions = new WeakMap<object, (field: string | undefined) => Question[]>();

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
  const info = usePermissionStore().policy.subjects[subject];
  const questionsOn = (field: string | undefined): Question[] =>
    ['read', 'record' in options ? 'update' : 'create']
      .filter((action) => info?.actions.includes(action))
      .map((action) => ({ ...options, action, subject, field }));
  const ability = useGate(selectAbility, () => ({
    kind: 'form',
    questions: [undefined, ...(info?.fields ?? [])].flatMap(questionsOn),
  }));
  // Not memoised on the record, which may have changed in place.
  const form = createFormAccess(ability, subject, options);
  formQuestions.set(form, questionsOn);
  return form;
}
