import { topicLabel } from '@rolecall/devtools/internal';
import type { Ability, Decision, Policy, Question } from 'rolecall';

/** How the gates that ask one question answer, over all the records that they ask it of. */
export interface GateAnswer {
  /** The same for the same question, whoever is asked. */
  readonly key: string;
  readonly label: string;
  /** `some` is a yes that holds for some records only. */
  readonly answer: 'yes' | 'some' | 'no';
  /** The reason for the first denial, if there is one. */
  readonly denial: string | undefined;
  /** Which records are allowed. Two groups that may each edit half of a list are not alike. */
  readonly allowedRecords: readonly string[];
  /** 0 when the question is "for some record?". */
  readonly recordCount: number;
}

/** The answers to a story's questions, in an order that does not depend on how its gates mounted. */
export function answersTo(
  questions: readonly Question[],
  policy: Policy,
  ability: Ability,
): GateAnswer[] {
  const topics = new Map<string, { question: Question; decisions: Map<string, Decision> }>();
  for (const question of questions) {
    const { action, subject, ...options } = question;
    const key = JSON.stringify([subject, options.field ?? '', action, 'record' in options]);
    const topic = topics.get(key) ?? { question, decisions: new Map<string, Decision>() };
    const decision = ability.explain(action, subject, options);
    // A draft and the record that it came from share an id, and may be answered differently.
    topic.decisions.set(`${nameOf(options.record)} ${decision.allowed}`, decision);
    topics.set(key, topic);
  }

  const answers = Array.from(topics, ([key, { question, decisions }]): GateAnswer => {
    const hasRecord = 'record' in question;
    const all = [...decisions.values()];
    const allowed = [...decisions.keys()].filter((name) => decisions.get(name)?.allowed).sort();
    const isPartial = hasRecord ? allowed.length < all.length : all[0]?.conditional;
    return {
      key,
      label: topicLabel(policy, question) + (hasRecord ? ', on a record' : ''),
      answer: allowed.length === 0 ? 'no' : isPartial ? 'some' : 'yes',
      denial: all.find((decision) => !decision.allowed)?.reason,
      allowedRecords: hasRecord ? allowed : [],
      recordCount: hasRecord ? all.length : 0,
    };
  });
  return answers.sort((a, b) => (a.key < b.key ? -1 : 1));
}

/** What tells a record from the others in every pane: its id, or else all that it holds. */
function nameOf(record: object | null | undefined): string {
  try {
    return JSON.stringify((record as { id?: unknown } | undefined)?.id ?? record) ?? '';
  } catch {
    return '';
  }
}
