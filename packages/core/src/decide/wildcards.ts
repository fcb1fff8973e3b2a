import { type ActiveRule, type Check, compileCheck, isGrant, keepRules } from './check.ts';
import { isOwnId } from './layers.ts';
import type { Rulebook } from './rulebook.ts';

/** A question, once it is known to be well formed. No record is "for some record?". */
export interface Asked {
  readonly action: string;
  readonly subject: string;
  readonly field?: string | undefined;
  readonly record?: object | undefined;
}

/** The rule that decides a question, if any does, and the check that it was found in. */
export interface Ruling {
  readonly asked: Asked;
  readonly check: Check;
  readonly rule: ActiveRule | undefined;
}

export function rulingOf(asked: Asked, check: Check): Ruling {
  return { asked, check, rule: asked.record ? check.decidingRule(asked.record) : check.general };
}

/**
 * Decides a question on `manage` or `all`: each question that it stands for must be allowed, and a
 * grant that was written with the wildcard must apply. `undefined` if it stands for none.
 */
export function ruleOnWildcard(rulebook: Rulebook, asked: Asked): Ruling | undefined {
  const { subjects, scopes } = rulebook.model;
  const { action, subject, field } = asked;
  const wildcards = [action === 'manage' && action, subject === 'all' && subject].filter(Boolean);
  const isWrittenSo = (rule: ActiveRule): boolean =>
    isGrant(rule) && wildcards.every((word) => rule.wildcards?.includes(word as string));

  const rulings = (subject === 'all' ? Object.keys(subjects) : [subject]).flatMap((type) =>
    (action === 'manage' ? (subjects[type]?.actions ?? []) : [action]).flatMap((deed) => {
      const own = rulebook.check(deed, type);
      if (!own) return [];
      const check = field === undefined ? own.whole : own.field(field);
      const ruling = rulingOf({ ...asked, action: deed, subject: type }, check);
      // Whoever holds a group in one project can create no project, and still manages that one.
      const isBarredByPlace =
        deed === 'create' &&
        (!ruling.rule || !!ruling.rule.scope) &&
        Object.values(scopes).some((fields) => isOwnId(fields[type]));
      if (action === 'manage' && isBarredByPlace) return [];
      const asWritten = keepRules(
        field === undefined ? own.rules : own.rulesOn(field),
        isWrittenSo,
      );
      return [ruling, rulingOf({ ...asked, subject: type }, compileCheck(asWritten))];
    }),
  );
  const denied = rulings.find(({ rule }) => !isGrant(rule));
  const granted = rulings.find(({ check }) => check.conditional) ?? rulings[0];
  return denied ?? (granted && { ...granted, asked });
}
