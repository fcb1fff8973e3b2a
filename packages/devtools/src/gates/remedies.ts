import type { Session } from '@rolecall/react/internal';
import type { Policy, Profile, Question } from 'rolecall';
import { whatItWouldTake } from 'rolecall/review';
import { tidy } from '../editor/profile-edits.ts';

/** One change of the profile that would allow a question. */
export interface Remedy {
  readonly description: string;
  /** The whole profile after the change. Where a scope is widened, it gains the record's id. */
  readonly profile: Profile;
}

interface Remembered {
  readonly record: unknown;
  readonly remedies: readonly Remedy[];
}

// Each search builds several abilities, and the list is drawn again at every change of the page.
const remembered = new WeakMap<Session, Map<string, Remembered>>();

/** What would allow a denied question. `key` names its row. */
export function remediesFor(
  policy: Policy,
  session: Session,
  key: string,
  question: Question,
): readonly Remedy[] {
  const { profile } = session.ability;
  if (!profile) return [];
  const known = remembered.get(session) ?? new Map<string, Remembered>();
  const earlier = known.get(key);
  if (earlier && earlier.record === question.record) return earlier.remedies;
  const remedies = whatItWouldTake(policy, profile, question).suggestions.map((suggestion) => ({
    description: suggestion.description.replace(/\.$/, ''),
    profile: tidy(suggestion.profile),
  }));
  remembered.set(session, known.set(key, { record: question.record, remedies }));
  return remedies;
}
