import { isFromCasl } from '@rolecall/core/internal';
import type { Policy } from 'rolecall';
import { standingOfProfile } from '../analyse/holders.ts';
import { type Topic, topicsOf } from '../analyse/wildcards.ts';
import { includesRules } from '../casl/compare.ts';
import { CaslRules } from '../casl/rules.ts';
import { summarizeByAsking } from '../casl/summary.ts';
import { type Summary, summarizeQuestion } from '../summary.ts';
import { ALL_RECORDS, NO_ACCESS } from '../wording/access.ts';
import { describeChange } from '../wording/changes.ts';
import { deed, nounOf } from '../wording/text.ts';
import { asGain, type Change, EFFECTS } from './change.ts';

interface User {
  readonly policy: Policy;
  readonly profile?: unknown;
}

/** A user who can be asked, under either kind of policy. */
interface Respondent {
  readonly policy: Policy;
  readonly summaryOf: (topic: Topic) => Summary;
  /** Present under a policy from `fromCasl`. */
  readonly casl?: CaslRules;
}

function respondentOf({ policy, profile }: User): Respondent {
  if (profile === null) return { policy, summaryOf: () => ({ access: 'none' }) };
  if (!isFromCasl(policy)) {
    const standing = standingOfProfile(policy, profile);
    return { policy, summaryOf: (topic) => summarizeQuestion(standing, topic) };
  }
  const casl = new CaslRules(policy.abilityFor(profile));
  return { policy, casl, summaryOf: (topic) => summarizeByAsking(policy, casl, topic) };
}

/** The changes between two users, of whom one or both are under a policy from `fromCasl`. */
export function changesByAsking(first: User, second: User): Change[] {
  const [before, after] = [respondentOf(first), respondentOf(second)];
  return topicsFor([after, before]).flatMap((topic) => {
    const { action, subject } = topic;
    const labels = after.policy.subjects[subject] ?? before.policy.subjects[subject];
    const effects = EFFECTS.filter((effect) => mayGain(...asGain(effect, before, after), topic));
    return effects.map((effect): Change => {
      const phrases = { before: phraseOf(before, topic), after: phraseOf(after, topic) };
      const description = describeChange({
        ...phrases,
        isGain: effect === 'gained',
        isOneWay: effects.length === 1,
        doing: (amount) => deed(labels, action, nounOf(labels, subject, amount)),
      });
      return { subject, action, effect, ...phrases, description };
    });
  });
}

/** What the policies declare, and whatever else the rules name. */
function topicsFor(sides: readonly Respondent[]): Topic[] {
  const topics = [
    ...sides.flatMap(({ policy }) => topicsOf(policy, { action: 'manage', subject: 'all' })),
    ...sides.flatMap(({ casl }) => casl?.topics ?? []),
  ];
  const keyOf = ({ action, subject }: Topic): string => JSON.stringify([action, subject]);
  return [...new Map(topics.map((topic) => [keyOf(topic), topic])).values()];
}

function mayGain(less: Respondent, more: Respondent, topic: Topic): boolean {
  const [had, has] = [less.summaryOf(topic).access, more.summaryOf(topic).access];
  if (has === 'none' || had === 'full') return false;
  if (had === 'none' || !less.casl || !more.casl) return true;
  const [outer, inner] = [less.casl.listsOn(topic), more.casl.listsOn(topic)];
  const isIncluded = (rules: (typeof inner)[number], index: number): boolean =>
    includesRules({ policy: less.policy, rules: outer[index]! }, { policy: more.policy, rules });
  return outer.length !== inner.length || !inner.every(isIncluded);
}

function phraseOf({ summaryOf }: Respondent, topic: Topic): string {
  const { access, detail = '' } = summaryOf(topic);
  if (access !== 'partial') return access === 'full' ? ALL_RECORDS : NO_ACCESS;
  return detail.charAt(0).toLowerCase() + detail.slice(1, -1);
}
