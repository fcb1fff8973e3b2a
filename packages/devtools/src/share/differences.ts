import type { Session } from '@rolecall/react/internal';
import type { Policy } from 'rolecall';
import { type Change, diff } from 'rolecall/review';

/** What an override gains and loses against the real user. A session with no profile has nothing. */
export function differences(policy: Policy, real: Session, override: Session): Change[] {
  return diff(
    { policy, profile: real.ability.profile },
    { policy, profile: override.ability.profile },
  );
}
