import type { Policy, Question } from 'rolecall';
import type { Topic } from '../analyse/wildcards.ts';
import type { Column } from '../columns.ts';
import { allowedWithin, type Summary } from '../summary.ts';
import { conditionsKey, includesRules, type RuleList } from './compare.ts';
import { memberOf, rulesOfMember } from './members.ts';
import { type CaslRule, CaslRules } from './rules.ts';
import { describeRecords, summarizeByAsking } from './summary.ts';

export function askProfile(policy: Policy, profile: unknown): Column {
  const own = new CaslRules(policy.abilityFor(profile));
  return (topic) => summarizeByAsking(policy, own, topic);
}

/** Asks a made-up member of the group, alone and then with each permission and setting. */
export function askGroup(policy: Policy, group: string): Column {
  const member = memberOf(group);
  const own = rulesOfMember(policy, member);
  const extras = [
    ...Object.entries(policy.permissions).map(([id, { label }]) => ({
      label,
      rules: rulesOfMember(policy, { ...member, permissions: [id] }),
    })),
    ...Object.entries(policy.settings).map(([id, { label }]) => ({
      label,
      rules: rulesOfMember(policy, { ...member, settings: { [id]: true } }),
    })),
  ];
  const listOf = (rules: CaslRules, topic: Topic): RuleList => ({
    policy,
    rules: rules.listsOn(topic).flat(),
  });
  return (topic) => {
    const availableWith = extras
      .filter(({ rules }) => rules.ability.allows(topic.action, topic.subject))
      .filter(({ rules }) => !includesRules(listOf(own, topic), listOf(rules, topic)))
      .map(({ label }) => label);
    return {
      ...summarizeByAsking(policy, own, topic),
      ...(availableWith.length > 0 && { availableWith }),
    };
  };
}

/** What a made-up member of the group is told. Where another might be told otherwise, it says so. */
export function askAboutGroup(policy: Policy, group: string, question: Question): Summary {
  const { action, subject, field, record } = question;
  const own = rulesOfMember(policy, memberOf(group));
  if (!record && field === undefined) return summarizeByAsking(policy, own, question);
  const { allowed, conditional } = own.ability.explain(action, subject, { field });
  if (!allowed || !conditional) return { access: allowed ? 'full' : 'none' };

  const rules = own.onField(question);
  const another = rulesOfMember(policy, { ...memberOf(group), id: 'another-member' });
  if (!record || dependsOnMember(policy, rules, another.onField(question))) {
    return allowedWithin([describeRecords(rules)]);
  }
  return { access: own.ability.allows(action, subject, { record, field }) ? 'full' : 'none' };
}

/** Whether conditions differ between two members, or have a gap where an attribute would be. */
function dependsOnMember(
  policy: Policy,
  own: readonly CaslRule[],
  other: readonly CaslRule[],
): boolean {
  const [first, second] = [own, other].map((rules) =>
    rules.map(({ conditions }) => (conditions ? conditionsKey(policy, conditions) : '')).join(),
  );
  return first !== second || /undefined|\[\]/.test(first!);
}
