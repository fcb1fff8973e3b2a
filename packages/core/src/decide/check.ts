import { coversField, withoutIndexes } from '../fields.ts';
import type { Rule } from '../model.ts';
import { table } from '../values.ts';
import type { Test } from './match.ts';

/** A rule that is bound to a profile, with its condition compiled. */
export interface ActiveRule extends Rule {
  readonly test: Test | undefined;
}

/** One (action, subject, field), compiled. */
export interface Check {
  /** The rules that can decide, the highest first. */
  readonly rules: readonly ActiveRule[];
  /** The rule that decides "for some record?". */
  readonly general: ActiveRule | undefined;
  /** The answer to "for some record?", which is the answer for every record unless `conditional`. */
  readonly allowed: boolean;
  readonly conditional: boolean;
}

/** One (action, subject), compiled, with the checks of its fields as they are asked for. */
export interface ActionCheck extends Check {
  /** Every rule on the action, whatever its fields. */
  readonly all: readonly ActiveRule[];
  readonly declaredFields: readonly string[];
  readonly fields: Record<string, Check>;
  /** How many more undeclared fields may be kept. */
  room: number;
}

// Field names may come from data, so only this many undeclared ones are kept for an action.
const MAX_UNDECLARED_FIELDS = 64;

function compile(candidates: readonly ActiveRule[]): Check {
  const end = candidates.findIndex((rule) => !rule.test);
  const rules = end < 0 ? candidates : candidates.slice(0, end + 1);
  const deniedAtLast = candidates[end]?.denies ?? true;
  const general = rules.find((rule) => !(rule.denies && rule.test));
  return {
    rules,
    general,
    allowed: general?.denies === false,
    conditional: rules.some((rule) => rule.denies !== deniedAtLast),
  };
}

export function compileAction(
  rules: readonly ActiveRule[],
  action: string,
  declaredFields: readonly string[],
): ActionCheck {
  const all = rules.filter((rule) => rule.actions.includes(action));
  // With no field named, a grant of some fields counts and a denial of some fields does not.
  const check = compile(all.filter((rule) => !(rule.denies && rule.fields)));
  return Object.assign(check, {
    all,
    declaredFields,
    fields: table<Check>(),
    room: MAX_UNDECLARED_FIELDS,
  });
}

export function bearsOn({ fields, denies }: Rule, field: string): boolean {
  return !fields || coversField(fields, denies, withoutIndexes(field));
}

export function fieldCheck(action: ActionCheck, field: string): Check {
  let check = action.fields[field];
  if (check) return check;
  check = compile(action.all.filter((rule) => bearsOn(rule, field)));
  if (action.declaredFields.includes(field) || action.room-- > 0) action.fields[field] = check;
  return check;
}

/** The rule that decides for a record. Unknown satisfies a denial, and never a grant. */
export function decidingRule({ rules }: Check, record: object): ActiveRule | undefined {
  for (const rule of rules) if (!rule.test || (rule.test(record) ?? rule.denies)) return rule;
  return undefined;
}

export function allowsRecord(check: Check, record: object): boolean {
  return check.conditional ? decidingRule(check, record)?.denies === false : check.allowed;
}
