import { isFromCasl } from '@rolecall/core/internal';
import type { Decision, ParsedProfile, Policy, PolicyTypes, Question } from 'rolecall';
import type { AnyQuestion } from '../question.ts';
import { listOf, sentence } from '../wording/text.ts';
import { allows, type Candidate } from './edits.ts';
import { grantedEverything, liftLimits } from './lift-limits.ts';
import { waysToGrant } from './search.ts';

/** One change to a profile that allows what was asked. */
export interface Suggestion<T extends PolicyTypes = PolicyTypes> {
  /** What gives the access. `custom` is a change to the user's own scopes, denials or grants. */
  readonly kind: 'setting' | 'permission' | 'writable' | 'group' | 'custom';
  /** The change as a sentence, such as "Turn on “Allow Session Sign-Offs”." */
  readonly description: string;
  /** The complete profile, with the change made. */
  readonly profile: ParsedProfile<T>;
}

/** What stands between a user and an action. */
export interface Advice<T extends PolicyTypes = PolicyTypes> {
  /** The answer as things are. */
  readonly decision: Decision;
  /** Present when a restriction rules it out, whatever the user is given: its reason. */
  readonly restriction?: string;
  /** Alternatives, those that give the least else first. Empty if allowed, or if nothing would do. */
  readonly suggestions: readonly Suggestion<T>[];
}

/**
 * The smallest changes to a profile that would allow a question. Each is tried before it is offered.
 * They are alternatives, in this order, and within each kind the one that gives the least comes first:
 *
 * 1. With several groups per user, a group in the record's own place or, with no record, in the places
 *    that the user is already in.
 * 2. A setting, a permission or a `writable` subject.
 * 3. For a user in `custom`, a grant of that one action. Others are offered it when nothing else would do.
 * 4. Another group or, with several, one more group everywhere.
 *
 * Where a limit is in the way, each also turns that setting off, adds the record's id to that scope, or
 * lifts that part of the denial. None changes the profile's `id` or `attributes`.
 * @throws ProfileError if the profile is wrong.
 */
export function whatItWouldTake<T extends PolicyTypes>(
  policy: Policy<T>,
  profile: unknown,
  question: AnyQuestion<NoInfer<T>>,
): Advice<T>;
export function whatItWouldTake(policy: Policy, input: unknown, question: Question): Advice {
  const { action, subject, ...options } = question;
  const ability = policy.abilityFor(input);
  const profile = ability.profile!;
  const decision = ability.explain(action, subject, options);
  if (decision.allowed || decision.code === 'notInPolicy') return { decision, suggestions: [] };

  const advise = (found: readonly Candidate[]): Advice => ({
    decision,
    suggestions: found.map(({ kind, steps, profile: changed }) => ({
      kind,
      description: sentence(listOf(steps, 'and')),
      profile: policy.parseProfile(changed),
    })),
  });
  // A team's own rules have no restrictions, and a profile has no limits, that could be told apart.
  if (isFromCasl(policy)) return advise(waysToGrant({ policy, profile, question }));

  const best = policy.abilityFor(grantedEverything(profile)).explain(action, subject, options);
  if (!best.allowed) {
    const isRestricted = best.source.kind === 'restriction';
    return { decision, ...(isRestricted && { restriction: best.reason }), suggestions: [] };
  }
  const lifted = liftLimits(policy, profile, question);
  if (allows(policy, lifted.profile, question)) return advise([lifted]);
  const ways = waysToGrant({ policy, profile: lifted.profile, question });
  return advise(ways.map((way) => ({ ...way, steps: [...lifted.steps, ...way.steps] })));
}
