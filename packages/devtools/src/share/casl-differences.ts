import { subjectName } from '@rolecall/core/internal';
import type { Ability, Policy } from 'rolecall';
import { toJsonText } from '../editor/profile-json.ts';
import { ruleText } from '../gates/casl-rule.ts';
import { type Topic, topicLabel } from '../labels.ts';

/** The lines of one kind of difference. */
export interface Section {
  readonly title: string;
  readonly kind: 'gained' | 'lost' | 'rules';
  readonly lines: readonly string[];
}

export const CASL_CAVEAT =
  'CASL is asked about each type of record. Which records and fields change cannot be worked out, so the rules that differ are listed too.';

const REACHES = ['no record', 'some records', 'every record'];

/** The live abilities are asked, since the app may have called `update` on one. */
export function caslDifferences(policy: Policy, before: Ability, after: Ability): Section[] {
  const gained: string[] = [];
  const lost: string[] = [];
  for (const topic of topicsOf(policy, [before, after])) {
    const [from, to] = [reachOf(before, topic), reachOf(after, topic)];
    if (from === to) continue;
    const line = `${topicLabel(policy, topic)}: from ${REACHES[from]} to ${REACHES[to]}.`;
    (to > from ? gained : lost).push(line);
  }
  return [
    { title: 'Gained', kind: 'gained', lines: gained },
    { title: 'Lost', kind: 'lost', lines: lost },
    ...ruleSections(before, after),
  ];
}

function reachOf(ability: Ability, { action, subject }: Topic): number {
  const { allowed, conditional } = ability.explain(action, subject);
  if (!allowed) return 0;
  return conditional ? 1 : 2;
}

/** The listed subjects and actions or, if none are listed, those that the rules name. */
function topicsOf(policy: Policy, abilities: readonly Ability[]): Topic[] {
  const listed = Object.entries(policy.subjects).flatMap(([subject, { actions }]) =>
    actions.map((action) => ({ action, subject })),
  );
  if (listed.length > 0) return listed;
  const named = new Map<string, Topic>();
  for (const rule of abilities.flatMap(({ rules }) => rules)) {
    for (const action of [rule.action].flat()) {
      for (const subject of [rule.subject ?? 'all'].flat().map(subjectName)) {
        named.set(`${action}\n${subject}`, { action, subject });
      }
    }
  }
  return [...named.values()];
}

function ruleSections(before: Ability, after: Ability): Section[] {
  const [old, now] = [before, after].map(rulesByKey) as [Map<string, string>, Map<string, string>];
  const onlyIn = (own: typeof old, other: typeof old): string[] =>
    [...own].filter(([key]) => !other.has(key)).map(([, text]) => text);
  const sections: Section[] = [
    { title: 'Rules added', kind: 'rules', lines: onlyIn(now, old) },
    { title: 'Rules removed', kind: 'rules', lines: onlyIn(old, now) },
  ];
  // In CASL a later rule wins, so the same rules in another order may answer differently.
  const shared = (own: typeof old, other: typeof old): string[] =>
    [...own.keys()].filter((key) => other.has(key));
  const order = shared(old, now);
  const moved = shared(now, old).filter((key, index) => key !== order[index]);
  sections.push({ title: 'Rules moved', kind: 'rules', lines: moved.map((key) => now.get(key)!) });
  return sections.filter(({ lines }) => lines.length > 0);
}

/** The text of a rule cuts long lists short, so it cannot be the key. */
function rulesByKey({ rules }: Ability): Map<string, string> {
  return new Map(rules.map((rule) => [toJsonText(rule), ruleText(rule)]));
}
