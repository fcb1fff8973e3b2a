import { createSession, type Session } from '@rolecall/react/internal';
import type { Policy, Profile } from 'rolecall';
import { tidy } from '../editor/profile-edits.ts';
import { readProfile } from '../editor/read-profile.ts';

/** Who the app is shown as: a profile, or one of the two states that have none. */
export type Override = Profile | 'loading' | 'signedOut';

export function sessionFor(policy: Policy, override: Override): Session {
  if (override === 'loading') return createSession(policy, undefined);
  return createSession(policy, override === 'signedOut' ? null : override);
}

/** The override that reproduces a session. An invalid profile has none. */
export function overrideOf({ status, ability }: Session): Override | undefined {
  if (ability.profile) return tidy(ability.profile);
  return status === 'loading' || status === 'signedOut' ? status : undefined;
}

/**
 * Checks an override from a link or from storage. The core forgives a grant that it does not know,
 * but what is left would not be the user that was meant, so here that is a fault too.
 */
export function checkOverride(policy: Policy, input: unknown): Override {
  if (input === 'loading' || input === 'signedOut') return input;
  const { profile, ignored } = readProfile(policy, input);
  if (ignored.length > 0) throw new Error(`The policy does not offer ${ignored.join(', ')}.`);
  return profile;
}
