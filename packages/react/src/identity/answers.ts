import { hasSameJson } from './keep.ts';

interface Given {
  readonly answer: unknown;
  readonly holds: () => boolean;
}

/**
 * The answers that one object, such as a form or a row, has given about its record. Once one of them
 * no longer holds, its hook replaces the object, so that memoised components which took it render again.
 */
export class Answers {
  readonly #given = new Map<string, Given>();
  #isOutdated = false;

  /** Asks afresh, and gives the same object as last time for as long as the answer is equal. */
  give<Answer>(
    key: string,
    ask: () => Answer,
    isEqual: (last: Answer, fresh: Answer) => boolean = hasSameJson,
  ): Answer {
    const answer = ask();
    const last = this.#given.get(key);
    if (last && isEqual(last.answer as Answer, answer)) return last.answer as Answer;
    if (last) this.#isOutdated = true;
    this.#given.set(key, { answer, holds: () => isEqual(answer, ask()) });
    return answer;
  }

  /** Whether every question would still get the answer that it got. */
  stillHold(): boolean {
    if (this.#isOutdated) return false;
    for (const { holds } of this.#given.values()) if (!holds()) return false;
    return true;
  }
}
