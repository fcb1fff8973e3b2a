import type { Question } from 'rolecall';

/** The questions that differ only in their record. */
interface Topic {
  readonly round: number;
  /** Whether whoever first asked it can be made to ask again. */
  readonly isRepeatable: boolean;
  readonly byRecord: Map<unknown, Question>;
}

/** Bounds what a component that never unmounts can pile up. */
const MAX_RECORDS = 10_000;

function topicOf(question: Question): string {
  return JSON.stringify([question.action, question.subject, question.field, 'record' in question]);
}

/** A record that is built afresh at each render is still one record. */
function identityOf({ record }: Question): unknown {
  const { id, _id } = (record ?? {}) as Record<string, unknown>;
  const key = id ?? _id;
  return typeof key === 'string' || typeof key === 'number' ? key : record;
}

/**
 * What has been asked of an ability. Nothing says when a question has ceased to matter, since its answer
 * may be memoised. So a topic stays until it is asked in a later round, whose records replace its own.
 */
export class Notes {
  readonly #topics = new Map<string, Topic>();
  #round = 0;

  get questions(): Question[] {
    return [...this.#topics.values()].flatMap(({ byRecord }) => [...byRecord.values()]);
  }

  add(question: Question, isRepeatable: boolean): void {
    const key = topicOf(question);
    let topic = this.#topics.get(key);
    if (topic?.round !== this.#round) {
      topic = {
        round: this.#round,
        isRepeatable: topic?.isRepeatable ?? isRepeatable,
        byRecord: new Map(),
      };
      this.#topics.set(key, topic);
    }
    const { byRecord } = topic;
    const identity = identityOf(question);
    // The note itself is kept, since a tool that has listed it finds its component by it.
    byRecord.set(identity, Object.assign(byRecord.get(identity) ?? question, question));
    if (byRecord.size > MAX_RECORDS) byRecord.delete(byRecord.keys().next().value);
  }

  /** The note of an equal question. */
  find(question: Question): Question | undefined {
    return this.#topics.get(topicOf(question))?.byRecord.get(identityOf(question));
  }

  startRound(): void {
    this.#round++;
  }

  /** Forgets the topics that would have been asked in this round if they still mattered. */
  dropEarlierRounds(): void {
    for (const [key, { round, isRepeatable }] of this.#topics) {
      if (isRepeatable && round !== this.#round) this.#topics.delete(key);
    }
  }
}
