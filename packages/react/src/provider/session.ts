import { abilityOfNobody, hasMode, isSameJson } from '@rolecall/core/internal';
import type { Ability, Policy } from 'rolecall';

/** Whether there is a user to decide for. Everything is denied unless it is `ready`. */
export type PermissionStatus = 'loading' | 'signedOut' | 'invalid' | 'ready';

/** What a `profile` prop amounts to. */
export interface Session {
  readonly status: PermissionStatus;
  readonly ability: Ability;
  readonly error?: Error | undefined;
}

/** Why everything is denied, for each status without a user. */
export const ABSENCE = {
  loading: 'loading',
  signedOut: 'signedOut',
  invalid: 'profileNotValid',
} as const;

export function createSession(policy: Policy, profile: unknown): Session {
  if (hasMode && process.env.NODE_ENV !== 'production' && !policy?.abilityFor) {
    throw new TypeError('<PermissionProvider> needs a policy from definePolicy or parsePolicy.');
  }
  let status: PermissionStatus = profile === null ? 'signedOut' : 'loading';
  let error: Error | undefined;
  try {
    if (profile != null) return { status: 'ready', ability: policy.abilityFor(profile) };
  } catch (thrown) {
    status = 'invalid';
    error = thrown as Error;
  }
  return { status, ability: abilityOfNobody(policy, ABSENCE[status]), error };
}

export function isSameUser(a: Session, b: Session): boolean {
  return a.status === b.status && a.ability.profile?.id === b.ability.profile?.id;
}

/** Whether two sessions of one user answer alike, as for an equal profile in a new object. */
export function isEquivalent(a: Session, b: Session): boolean {
  return isSameJson(a.ability.profile, b.ability.profile);
}

/** The same session, with its ability under a new identity. */
export function renew(session: Session): Session {
  const ability = new Proxy(session.ability, {
    get(target, key) {
      const value: unknown = Reflect.get(target, key);
      // Called on the proxy, a method could not reach its private fields.
      return typeof value === 'function' ? value.bind(target) : value;
    },
  });
  return { ...session, ability };
}
