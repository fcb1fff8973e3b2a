import { dataOf, declaredFieldsOf, isSame } from '@rolecall/core/internal';
import type { Ability, Decision } from 'rolecall';
import { Answers } from '../identity/answers.ts';
import { createKeeper } from '../identity/keep.ts';
import { createFormAccess, type FullFormAccess } from './form-access.ts';
import type { FormOptions } from './form-rights.ts';
import { cellsOf } from './form-values.ts';
import type { StandardSchema } from './schema/standard-schema.ts';

/** Gives the same form each time, until its record has been changed in place. */
export function keepForm(
  ability: Ability,
  subject: string,
  options: FormOptions,
): () => FullFormAccess {
  let kept: { form: FullFormAccess; answers: Answers } | undefined;
  return () => {
    if (!kept?.answers.stillHold()) {
      const answers = new Answers();
      kept = { form: stableForm(ability, subject, options, answers), answers };
    }
    return kept.form;
  };
}

/** A form whose members give the same objects for as long as they give the same answers. */
function stableForm(
  ability: Ability,
  subject: string,
  options: FormOptions,
  answers: Answers,
): FullFormAccess {
  const form = createFormAccess(ability, subject, options);
  const declared = declaredFieldsOf(ability, subject);
  const contents = (): unknown[] => [...cellsOf(dataOf(options.record ?? {}, declared))].flat();
  answers.give('record', contents, isSame);

  // A decision names no values, so a form has only a few different ones.
  const decisions = new Map<string, Decision>();
  function keepDecision(decision: Decision): Decision {
    const key = JSON.stringify(decision);
    if (!decisions.has(key)) decisions.set(key, decision);
    return decisions.get(key) as Decision;
  }
  const keepSchema = createKeeper<StandardSchema>(() => true);

  return {
    ...form,
    decision: answers.give('decision', () => createFormAccess(ability, subject, options).decision),
    field: (name) => answers.give(`field ${name}`, () => form.field(name)),
    choice: (name, value, values) => keepDecision(form.choice(name, value, values)),
    check: (values) => keepDecision(form.check(values)),
    schema: (schema) => keepSchema(schema, form.schema(schema)),
  };
}
