import type { NameSource } from '@rolecall/core/internal';
import type {
  Ability,
  ActionName,
  Decision,
  PolicyTypes,
  Question,
  QuestionOptions,
  SubjectName,
  TypesIn,
} from 'rolecall';

/** A type that no written action has. Unlike `never`, it gives the compiler nothing to go by. */
export type Unwritten<Action> = Action & { readonly unwritten: true };

/**
 * These very actions, in a form by which the compiler cannot pick a member of a union. It then goes
 * by the subject, and so blames a wrong action on the action.
 */
type OneOf<Action> = Action | Unwritten<Action>;

/** A `Question` as it is written in code, with any `Other` action that every subject takes. */
type NamedQuestion<T extends PolicyTypes, Other = never> = {
  [S in SubjectName<T>]: {
    readonly action: OneOf<ActionName<T, S> | Other>;
    readonly subject: S;
  } & QuestionOptions<T, S>;
}[SubjectName<T>];

/** Whatever a gate may ask: the names of a policy, `manage` and `all`. */
export type AnyQuestion<T extends PolicyTypes> =
  | NamedQuestion<T, 'manage'>
  | {
      readonly action: OneOf<ActionName<T> | 'manage'>;
      readonly subject: 'all';
    };

type Combined<One> = One | readonly Combined<One>[] | { readonly anyOf: readonly Combined<One>[] };

/** Whatever a gate's `can` may be. */
export type AnyRequirement<T extends PolicyTypes> = Combined<AnyQuestion<T>>;

/**
 * One question, a list that must all be allowed, or alternatives of which one must be. Given
 * `typeof policy` it takes `manage` and `all` too. Given a policy's names, each part is a `Question`.
 */
export type Requirement<P extends NameSource = PolicyTypes> = Combined<
  | NamedQuestion<TypesIn<P>>
  | (P extends { readonly $types: infer T extends PolicyTypes } ? AnyQuestion<T> : never)
>;

/** Stands for a requirement that asks nothing answerable, such as `false`. It is always denied. */
export const MALFORMED: Question = { action: '', subject: '' };

/** The question that keeps a requirement from being met. */
export function firstDenied(
  can: Requirement | undefined,
  allows: (question: Question) => boolean,
): Question | undefined {
  if (can === undefined) return undefined;
  if (Array.isArray(can)) {
    return can.map((part: Requirement) => firstDenied(part, allows)).find(Boolean);
  }
  if (typeof can !== 'object' || can === null) return MALFORMED;
  if (!('anyOf' in can)) return allows(can as Question) ? undefined : (can as Question);
  const denied = can.anyOf.map((part) => firstDenied(part, allows));
  return denied.every(Boolean) ? (denied[0] ?? MALFORMED) : undefined;
}

/** Every question in a requirement. */
export function questionsOf(can: Requirement | undefined): Question[] {
  const questions: Question[] = [];
  firstDenied(can, (question) => {
    questions.push(question);
    return true;
  });
  return questions;
}

export function asker(ability: Ability): (question: Question) => boolean {
  return ({ action, subject, ...options }) => ability.allows(action, subject, options);
}

export function explain(ability: Ability, { action, subject, ...options }: Question): Decision {
  return ability.explain(action, subject, options);
}

/** The decision that keeps a requirement from being met, or `undefined` if it is met. For route loaders. */
export function findDenial<T extends PolicyTypes>(
  ability: Ability<T>,
  can: Requirement<NoInfer<T>> | AnyRequirement<NoInfer<T>> | undefined,
): Decision | undefined;
export function findDenial(ability: Ability, can: Requirement | undefined): Decision | undefined {
  const question = firstDenied(can, asker(ability));
  return question && explain(ability, question);
}
