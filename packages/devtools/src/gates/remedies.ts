import type { Session } from '@rolecall/react/internal';
import type { Policy, Question } from 'rolecall';
import { whatItWouldTake } from 'rolecall/review';
import { tidy } from '../editor/profile-edits.ts';
import { counted } from '../labels.ts';
import type { AnyProfile } from '../persona.ts';

/** One change of the profile that would allow a question. */
export interface Remedy {
  readonly description: string;
  /** The whole profile after the change. Where a scope is widened, it gains the record's id. */
  readonly profile: AnyProfile;
}

interface Remembered {
  readonly records: readonly Question['record'][];
  readonly remedies: readonly Remedy[];
}

/** A denied question, and every record that its row asks it about. */
interface Denied {
  readonly key: string;
  readonly question: Question;
  readonly records: readonly Question['record'][];
}

// Each search builds several abilities, and the list is drawn again at every change of the page.
const remembered = new WeakMap<Session, Map<string, Remembered>>();

export function remediesFor(policy: Policy, session: Session, denied: Denied): readonly Remedy[] {
  const { profile } = session.ability;
  if (!profile) return [];
  const { key, records } = denied;
  const known = remembered.get(session) ?? new Map<string, Remembered>();
  const earlier = known.get(key);
  const isCurrent =
    earlier?.records.length === records.length &&
    earlier.records.every((record, index) => record === records[index]);
  if (isCurrent) return earlier.remedies;
  const remedies = search(policy, profile, denied);
  remembered.set(session, known.set(key, { records, remedies }));
  return remedies;
}

/** Changes are found for the first record. One that does not suit the others says so, and comes later. */
function search(policy: Policy, from: AnyProfile, { question, records }: Denied): Remedy[] {
  const { action, subject, field } = question;
  const total = records.length;
  return whatItWouldTake(policy, from, question)
    .suggestions.map(({ description, profile }) => {
      const ability = policy.abilityFor(profile);
      const missed = records.filter(
        (record) => total > 1 && !ability.allows(action, subject, { record, field }),
      ).length;
      const share =
        missed > 0
          ? ` (${(total - missed).toLocaleString('en-US')} of ${counted(total, 'record')})`
          : '';
      return {
        missed,
        description: description.replace(/\.$/, '') + share,
        profile: tidy(profile),
      };
    })
    .sort((a, b) => a.missed - b.missed)
    .map(({ description, profile }) => ({ description, profile }));
}
