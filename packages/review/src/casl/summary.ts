import { unique } from '@rolecall/core/internal';
import type { Policy } from 'rolecall';
import type { Topic } from '../analyse/wildcards.ts';
import { allowedWithin, type Summary } from '../summary.ts';
import { ALL_RECORDS } from '../wording/access.ts';
import { describeFields } from '../wording/fields.ts';
import { listOf } from '../wording/text.ts';
import { type CaslRule, type CaslRules, hasConditions, isFinal } from './rules.ts';

const MAX_CONDITION_LENGTH = 120;

/** Sums up one action of a team's own ability. */
export function summarizeByAsking(policy: Policy, own: CaslRules, topic: Topic): Summary {
  const { action, subject } = topic;
  if (!own.ability.allows(action, subject)) return { access: 'none' };
  const lists = own.listsOn(topic);
  if (lists.every(allowsEverything)) return { access: 'full' };

  const labels = policy.subjects[subject];
  const records = describeRecords(own.onField({ action, subject }));
  const denied = (labels?.fields ?? []).filter(
    (field) => !own.ability.allows(action, subject, { field }),
  );
  const named = unique(lists.flat().flatMap(({ fields }) => fields ?? []));
  const phrases = records === ALL_RECORDS ? [] : [records];
  if (denied.length > 0) phrases.push(`not these fields: ${describeFields(labels, denied)}`);
  else if (named.length > 0)
    phrases.push(`depends on the field: rules name ${listOf(named, 'and')}`);
  return allowedWithin(phrases.length > 0 ? phrases : ['only some records']);
}

function allowsEverything(rules: readonly CaslRule[]): boolean {
  return rules.every((rule) => !rule.inverted) && rules.some(isFinal);
}

/** Which records some rules allow, with their conditions as the team wrote them. */
export function describeRecords(rules: readonly CaslRule[]): string {
  const grants = rules.filter((rule) => !rule.inverted);
  const lastGrant = rules.findLastIndex((rule) => !rule.inverted);
  const denials = rules.slice(0, Math.max(lastGrant, 0)).filter((rule) => rule.inverted);
  // Where grants stand on both sides of a denial, no short phrase is true.
  if (rules.slice(0, denials.length).some((rule) => !rule.inverted)) return 'only some records';

  const anyOf = (list: readonly CaslRule[]): string =>
    listOf(unique(list.map(describeConditions)), 'or');
  const only = grants.every(hasConditions) ? `only ${anyOf(grants)}` : '';
  if (denials.length === 0) return only || ALL_RECORDS;
  return `${only ? `${only},` : ALL_RECORDS} except ${anyOf(denials)}`;
}

function describeConditions({ conditions }: CaslRule): string {
  if (typeof conditions === 'function') return 'where a function says so';
  const text = JSON.stringify(conditions ?? {}, (_key, value: unknown) =>
    value === undefined || value instanceof RegExp || typeof value === 'bigint'
      ? String(value)
      : value,
  );
  return `where ${text.length > MAX_CONDITION_LENGTH ? `${text.slice(0, MAX_CONDITION_LENGTH)}…` : text}`;
}
