// What `Can`, `Control` and the hooks ask: one question, or a requirement.
import type {
  Ability,
  ActionName,
  Decision,
  PolicyTypes,
  Question,
  QuestionOptions,
} from 'rolecall';
import {
  type AnyQuestion,
  type AnyRequirement,
  asker,
  explain,
  firstDenied,
  MALFORMED,
  questionsOf,
  type Requirement,
  type Unwritten,
} from './requirement.ts';

/** The props by which a gate asks. */
export type QueryProps<T extends PolicyTypes = PolicyTypes> =
  | (AnyQuestion<T> & { readonly can?: never })
  | {
      /** In place of one question: a list that must all be allowed, or `{ anyOf }`. */
      readonly can: AnyRequirement<T>;
      readonly action?: Unwritten<ActionName<T>>;
      readonly subject?: never;
      readonly record?: Unwritten<object>;
      readonly field?: Unwritten<string>;
    };

/** One question keeps the form that an ability takes, since a page may ask thousands. */
export type Query =
  | {
      readonly action: string;
      readonly subject: string;
      readonly options: QuestionOptions | undefined;
    }
  | { readonly can: Requirement };

/** The names in `QueryProps`. */
export const QUERY_PROPS = ['can', 'action', 'subject', 'record', 'field'];

export function queryOfProps(props: QueryProps): Query {
  const { can, action, subject, record, field } = props as Question & { can?: Requirement };
  const query = { action, subject, options: 'record' in props ? { record, field } : { field } };
  if (can === undefined) return query;
  // The types forbid both forms at once. Where both come all the same, neither is ignored.
  return { can: action === undefined ? can : [can, requirementOf(query)] };
}

export function queryOfArguments(
  first: string | object,
  subject?: string,
  options?: QuestionOptions,
): Query {
  return typeof first === 'object'
    ? { can: first as Requirement }
    : { action: first, subject: subject as string, options };
}

export function requirementOf(query: Query): Requirement {
  if ('can' in query) return query.can;
  return { ...query.options, action: query.action, subject: query.subject };
}

/** The subject, where there is just one question. */
export function subjectOf(query: Query): string | undefined {
  return 'can' in query ? undefined : query.subject;
}

export function questionsIn(query: Query): Question[] {
  return questionsOf(requirementOf(query));
}

export function isAllowed(ability: Ability, query: Query): boolean {
  if (!('can' in query)) return ability.allows(query.action, query.subject, query.options);
  return ability.profile !== null && !firstDenied(query.can, asker(ability));
}

/** For a requirement, the decision on the question that stands in the way, or the first that is allowed. */
export function decide(ability: Ability, query: Query): Decision {
  if (!('can' in query)) return ability.explain(query.action, query.subject, query.options);
  const allows = asker(ability);
  const question = firstDenied(query.can, allows) ?? questionsOf(query.can).find(allows);
  return question ? explain(ability, question) : decideNothing(ability);
}

/** An empty list, as for a menu item with no `can`, needs only a signed-in user. */
function decideNothing(ability: Ability): Decision {
  if (!ability.profile) return explain(ability, MALFORMED);
  return { allowed: true, conditional: false, reason: '', source: { kind: 'none', name: '' } };
}
