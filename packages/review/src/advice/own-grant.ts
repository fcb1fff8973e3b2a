import { fieldLabel, findExactly, findField, withoutIndexes } from '@rolecall/core/internal';
import type { CustomRule, Policy, Question } from 'rolecall';
import { deed, nounOf } from '../wording/text.ts';

/** A grant of just what is asked, for a profile's `custom.allow`, and a phrase for it. */
export function ownGrantFor(
  policy: Policy,
  question: Question,
): { grant: CustomRule; phrase: string } {
  const { action, subject } = question;
  const info = policy.subjects[subject];
  const path = withoutIndexes(question.field ?? '');
  const field = info && isNameable(path) ? findField(info.fields, path, findExactly) : undefined;
  const object = `${field ? `the ${fieldLabel(info, field)} of ` : ''}${nounOf(info, subject)}`;
  return {
    grant: { action, subject, ...(field && { fields: [field] }) },
    phrase: `let them ${deed(info, action, object)}`,
  };
}

/** Whether a rule could name the path. A question may ask about any text. */
function isNameable(path: string): boolean {
  return /^[\w-]+(\.[\w-]+){0,9}$/.test(path) && !path.split('.').some((step) => step in {});
}
