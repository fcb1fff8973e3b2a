import type { Clause, Rule } from '../model.ts';
import type { Decision } from '../types/ability.ts';
import type { Check } from './check.ts';
import { compileClauses } from './match.ts';
import type { Rulebook } from './rulebook.ts';

interface Asked {
  readonly action: string;
  readonly subject: string;
  readonly field: string | undefined;
  readonly record: object | undefined;
}

/** An id as lower-case words: `signOff` is "sign off". */
export function words(id: string): string {
  return id.replace(/(\p{Ll})(\p{Lu})|[._-]+/gu, '$1 $2').toLowerCase();
}

/** A denial that no rule made. */
export function denial(reason: string, conditional = false): Decision {
  return { allowed: false, conditional, reason, source: { kind: 'none', name: '' } };
}

/** The decision that a rule, or the lack of one, makes. Its reason names fields, and never values. */
export function decide(
  rulebook: Rulebook,
  asked: Asked,
  check: Check,
  rule: Rule | undefined,
): Decision {
  const { model, profile } = rulebook;
  const { action, subject, field, record } = asked;
  const { conditional } = check;
  const label = model.subjects[subject]!.label;
  const deed = `${words(action)} ${field ? `the ${words(field)} of ` : ''}${label}`;

  if (rule) {
    const { denies, source, when } = rule;
    const usual = denies ? `You cannot ${deed}${when ? ' of this kind' : ''}.` : `You may ${deed}.`;
    const reason = missing(rule, record) + (rule.reason ?? usual);
    return { allowed: !denies, conditional, reason, source: { ...source } };
  }

  const grants = (own: Rule): boolean => !own.denies && own.actions.includes(action);
  const nearest = check.rules.find(grants);
  const needed = model.extras
    .filter(({ allow }) => allow.get(subject)?.some((own) => grants(own) && !own.fields))
    .map((extra) => `“${extra.label}”`)
    .join(' or ');
  return denial(
    nearest
      ? missing(nearest, record) +
          (nearest.otherwise ?? `You can only ${words(action)} some ${label}.`)
      : (rulebook.rulesOn(subject).find((own) => grants(own) && own.otherwise)?.otherwise ??
          (needed
            ? `You need ${needed} to ${deed}.`
            : `The ${model.groups[profile!.group]!.label} group cannot ${deed}.`)),
    conditional,
  );
}

/** A sentence on the value that kept a rule from being decided, or nothing. */
function missing({ when = [] }: Rule, record: object | undefined): string {
  if (!record || compileClauses(when)(record) !== undefined) return '';
  const { path } = when.find((clause) => compileClauses([clause])(record) === undefined) as Clause;
  const name = words(path.replace(/.*\./, ''));
  return `This record’s ${name === path ? name : `${name} (${path})`} is missing or not valid. `;
}
