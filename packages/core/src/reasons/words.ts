import { withoutIndexes } from '../fields.ts';
import type { ReasonParams } from '../types/decision.ts';
import type { SubjectInfo } from '../types/policy.ts';

/** An id as lower-case words: `signOff` is "sign off". */
export function words(id: string): string {
  return id
    .replace(/(\p{Ll})(\p{Lu})|[._-]+/gu, '$1 $2')
    .toLowerCase()
    .trim();
}

function labelIn(labels: Readonly<Record<string, string>> | undefined, id: string): string {
  return labels && Object.hasOwn(labels, id) ? labels[id]! : words(id);
}

/** An action's label, or its id in words. */
export function actionLabel(info: SubjectInfo | undefined, action: string): string {
  return labelIn(info?.actionLabels, action);
}

/** A field's label, or its path in words. */
export function fieldLabel(info: SubjectInfo | undefined, field: string): string {
  return labelIn(info?.fieldLabels, withoutIndexes(field));
}

/** The names in a question, each with its label. */
export function paramsOf(
  info: SubjectInfo | undefined,
  { action, subject, field }: { action: string; subject: string; field?: string | undefined },
): ReasonParams {
  return {
    action,
    actionLabel: actionLabel(info, action),
    subject,
    subjectLabel: info?.label ?? subject,
    ...(field && { field, fieldLabel: fieldLabel(info, field) }),
  };
}
