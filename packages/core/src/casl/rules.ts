import type { MongoAbility } from '@casl/ability';
import type { Rulebook } from '../decide/rulebook.ts';
import { type Bag, deepFreeze, unique } from '../objects.ts';
import { inEnglish } from '../reasons/english.ts';
import { toQueries } from './query.ts';
import { asOneList, type ListedRule } from './union.ts';

/** A rule in CASL's own JSON form. */
export interface CaslRule {
  action: readonly string[];
  subject: string;
  fields?: string[];
  conditions?: Bag;
  inverted?: boolean;
  reason?: string;
}

/** Every rule of a profile, such that a stock `createMongoAbility` never allows more. */
export function caslRulesOf(rulebook: Rulebook): MongoAbility['rules'] {
  const { subjects, membership } = rulebook.model;
  const rules = Object.entries(subjects).flatMap(([subject, { actions }]) => {
    const listed: readonly ListedRule[] =
      membership === 'one'
        ? rulebook.rulesOn(subject)
        : actions.flatMap((action) => listedRules(rulebook, action, subject));
    // In CASL the last rule ranks highest.
    return [...listed].reverse().flatMap(toCaslRules);
  });
  return deepFreeze(rules) as MongoAbility['rules'];
}

/** The rules on one action as one list, the highest first. */
export function listedRules(rulebook: Rulebook, action: string, subject: string): ListedRule[] {
  const check = rulebook.check(action, subject);
  return check ? asOneList(check).map((rule) => ({ ...rule, actions: [action] })) : [];
}

export function toCaslRules(rule: ListedRule): CaslRule[] {
  const { subject, actions, denies, fields, when = [], scope } = rule;
  const reason = scope ? inEnglish('outOfScope', { scope }) : rule.reason;
  const written: CaslRule = { action: actions, subject };
  if (fields) written.fields = unique(fields.flatMap((field) => fieldPatterns(field, denies)));
  if (denies) written.inverted = true;
  if (reason) written.reason = reason;
  return toQueries(when, denies).map((conditions) =>
    Object.keys(conditions).length > 0 ? { ...written, conditions } : written,
  );
}

/** `a.b` also covers what lies beneath it, and `a.0.b`. A denial covers its parents too. */
function fieldPatterns(field: string, denies: boolean): string[] {
  const [first = '', ...rest] = field.split('.');
  const parents: string[] = [];
  let paths = [first];
  for (const step of rest) {
    if (denies) parents.push(...paths);
    paths = paths.flatMap((path) => [`${path}.${step}`, `${path}.*.${step}`]);
  }
  return [...parents, ...paths.flatMap((path) => [path, `${path}.**`])];
}
