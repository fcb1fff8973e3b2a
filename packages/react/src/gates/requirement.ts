import type { Ability, Decision, PolicyTypes, Question } from 'rolecall';

/** One question, a list that must all be allowed, or alternatives of which one must be. */
export type Requirement<T extends PolicyTypes = PolicyTypes> =
  Question<T> | readonly Requirement<T>[] | { readonly anyOf: readonly Requirement<T>[] };

/** Stands for a requirement that asks nothing answerable, such as `false`. It is always denied. */
const MALFORMED: Question = { action: '', subject: '' };

/** The question that keeps a requirement from being met. */
export function firstDenied(
  can: Requirement | undefined,
  allows: (question: Question) => boolean,
): Question | undefined {
  if (can === undefined) return undefined;
  if (Array.isArray(can))
    return can.map((part: Requirement) => firstDenied(part, allows)).find(Boolean);
  if (typeof can !== 'object' || !can) return MALFORMED;
  if (!('anyOf' in can)) return allows(can as Question) ? undefined : (can as Question);
  const denied = can.anyOf.map((part) => firstDenied(part, allows));
  return denied.every(Boolean) ? (denied[0] ?? MALFORMED) : undefined;
}

/** Every question in a requirement. */
export function questionsOf(can: Requirement | undefined): Question[] {
  const questions: Question[] = [];
  firstDenied(can, (question) => questions.push(question) > 0);
  return questions;
}

export function asker(ability: Ability): (question: Question) => boolean {
  return ({ action, subject, ...options }) => ability.allows(action, subject, options);
}

/** The decision that keeps a requirement from being met, or `undefined` if it is met. For route loaders. */
export function findDenial<T extends PolicyTypes>(
  ability: Ability<T>,
  can: Requirement<NoInfer<T>> | undefined,
): Decision | undefined;
export function findDenial(ability: Ability, can: Requirement | undefined): Decision | undefined {
  const question = firstDenied(can, asker(ability));
  if (!question) return undefined;
  const { action, subject, ...options } = question;
  return ability.explain(action, subject, options);
}
