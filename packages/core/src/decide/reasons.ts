import type { Model, Rule } from '../model.ts';
import type { ParsedProfile } from '../types/profile.ts';
import type { ActionCheck, Check } from './check.ts';
import { compileClauses } from './match.ts';

/** A question, and the compiled rules that answered it. */
export interface Asked {
  readonly action: string;
  readonly subject: string;
  readonly field: string | undefined;
  readonly record: object | undefined;
  readonly actionCheck: ActionCheck;
  readonly check: Check;
}

/** An id as lower-case words: `signOff` is "sign off". */
export function words(id: string): string {
  return id
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[._-]+/g, ' ')
    .toLowerCase();
}

/** The sentence for an answer. It names fields, and never a record's values. */
export function reasonFor(
  model: Model,
  profile: ParsedProfile,
  asked: Asked,
  rule: Rule | undefined,
): string {
  const { action, subject, field, record, actionCheck, check } = asked;
  const label = model.subjects[subject]?.label;
  const deed = `${words(action)} ${field === undefined ? '' : `the ${words(field)} of `}${label}`;
  const group = `The ${model.groups[profile.group]?.label} group`;

  if (rule) {
    if (!rule.denies) return rule.reason ?? `You may ${deed}.`;
    const who = { restriction: 'Nobody can', group: `${group} cannot` }[rule.source.kind as string];
    const some = rule.when ? ' of this kind' : '';
    return missing(rule, record) + (rule.reason ?? `${who ?? 'You cannot'} ${deed}${some}.`);
  }

  const nearest = check.rules.find(isGrant);
  if (nearest) {
    return (
      missing(nearest, record) +
      (nearest.otherwise ?? `You can only ${words(action)} some ${label}.`)
    );
  }
  const otherwise = actionCheck.all.find((own) => isGrant(own) && own.otherwise)?.otherwise;
  const needed = model.extras
    .filter(({ allow }) =>
      allow.get(subject)?.some((own) => own.actions.includes(action) && !own.fields),
    )
    .map((extra) => `“${extra.label}”`);
  if (otherwise) return otherwise;
  return needed.length > 0
    ? `You need ${needed.join(' or ')} to ${deed}.`
    : `${group} cannot ${deed}.`;
}

function isGrant(rule: Rule): boolean {
  return !rule.denies;
}

/** A sentence on the value that kept a rule from being decided, or nothing. */
function missing({ when }: Rule, record: object | undefined): string {
  if (!when || !record || compileClauses(when)(record) !== undefined) return '';
  const path = when.find((clause) => compileClauses([clause])(record) === undefined)?.path ?? '';
  const name = words(path.slice(path.lastIndexOf('.') + 1));
  return `This record’s ${name}${name === path ? '' : ` (${path})`} is missing or not valid. `;
}
