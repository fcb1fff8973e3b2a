import { caslRuleOf } from '@rolecall/core/internal';
import { ruleText, topicLabel } from '@rolecall/devtools/internal';
import type { MountedGate } from '@rolecall/react/internal';
import type { Ability, Policy, Question } from 'rolecall';

/** `some` is a yes that holds for some records only. */
export type Verdict = 'yes' | 'some' | 'no';

/** How the gates that ask one question answer, over all the records that they ask it of. */
export interface GateAnswer {
  /** The same for the same question, whoever is asked. */
  readonly key: string;
  /** For a question on a field, the keys of the same question on what holds it, the record first. */
  readonly parents: readonly string[];
  readonly label: string;
  /** By the name of the record. A question with no record has one, under the empty name. */
  readonly verdicts: Readonly<Record<string, Verdict>>;
  /** Allowed, but not for every record. The gate shows what it would for all, so it is no difference. */
  readonly isConditional: boolean;
  /** The reason for the first denial, if there is one. */
  readonly denial: string | undefined;
  /** Under a policy from CASL, the rules that decided. */
  readonly rules: readonly string[];
  /** Whether only menus ask it. They stay when the screen beside them goes. */
  readonly isMenu: boolean;
  /** Whether it is only asked straight of an ability, so that the app may do nothing with the answer. */
  readonly isDirect: boolean;
}

export function keyOf(question: Question): string {
  const { action, subject, field = '' } = question;
  return JSON.stringify([subject, field, action, 'record' in question]);
}

/** What tells a record from the others in every pane: its id, or else all that it holds. */
export function recordName(question: Question): string {
  if (!('record' in question)) return '';
  const { record } = question;
  const { id, _id } = (record ?? {}) as Partial<Record<'id' | '_id', { toString(): string }>>;
  try {
    return `#${(id ?? _id)?.toString() ?? JSON.stringify(record)}`;
  } catch {
    return '#';
  }
}

/** The answers to a story's gates, in an order that does not depend on how they mounted. */
export function answersTo(
  gates: readonly Pick<MountedGate, 'kind' | 'questions'>[],
  policy: Policy,
  ability: Ability,
): GateAnswer[] {
  const topics = new Map<string, { question: Question; kind: MountedGate['kind'] }[]>();
  for (const { kind, questions } of gates) {
    for (const question of questions) {
      const asked = topics.get(keyOf(question)) ?? [];
      topics.set(keyOf(question), asked);
      asked.push({ question, kind });
    }
  }

  const answers = Array.from(topics, ([key, asked]): GateAnswer => {
    const first = asked[0]!.question;
    const hasRecord = 'record' in first;
    const verdicts = new Map<string, Verdict>();
    const rules = new Set<string>();
    let denial: string | undefined;
    let isConditional = false;
    for (const { question } of asked) {
      const { action, subject, ...options } = question;
      const { allowed, conditional, reason } = ability.explain(action, subject, options);
      isConditional = allowed && conditional && !hasRecord;
      if (!allowed) denial ??= reason;
      const rule = caslRuleOf(ability, question);
      if (rule) rules.add(ruleText(rule));
      const own = allowed ? 'yes' : 'no';
      // A draft and the record that it came from share an id, and may be answered differently.
      const name = recordName(question);
      verdicts.set(name, overall([own, verdicts.get(name) ?? own]));
    }
    return {
      key,
      parents: parentsOf(first),
      label: topicLabel(policy, first) + (hasRecord ? ', on a record' : ''),
      verdicts: Object.fromEntries([...verdicts].sort(byFirst)),
      isConditional,
      denial,
      rules: [...rules],
      isMenu: asked.every(({ kind }) => kind === 'menu'),
      isDirect: asked.every(({ kind }) => kind === 'ability'),
    };
  });
  return answers.sort((a, b) => byFirst([a.key], [b.key]));
}

function parentsOf(question: Question): string[] {
  const path = question.field?.split('.') ?? [];
  return path.map((_, depth) => keyOf({ ...question, field: path.slice(0, depth).join('.') }));
}

function byFirst([a]: readonly [string, unknown?], [b]: readonly [string, unknown?]): number {
  return a < b ? -1 : 1;
}

/** One verdict for several. */
export function overall(verdicts: readonly Verdict[]): Verdict {
  const [first = 'no'] = verdicts;
  return verdicts.every((each) => each === first) ? first : 'some';
}

/**
 * What `other` answers for each of `own`'s records, where it answers otherwise. Two users may have no
 * record in common, as when each is shown their own: a plain yes then still disagrees with a plain no.
 */
export function disagreements(own: GateAnswer, other: GateAnswer): Map<string, Verdict> {
  const names = Object.keys(own.verdicts);
  const shared = names.filter((name) => Object.hasOwn(other.verdicts, name));
  if (shared.length > 0) {
    const differing = shared.filter((name) => own.verdicts[name] !== other.verdicts[name]);
    return new Map(differing.map((name) => [name, other.verdicts[name]!]));
  }
  const ours = overall(Object.values(own.verdicts));
  const theirs = overall(Object.values(other.verdicts));
  const areOpposite = ours !== theirs && ours !== 'some' && theirs !== 'some';
  return new Map(areOpposite ? names.map((name) => [name, theirs]) : []);
}
