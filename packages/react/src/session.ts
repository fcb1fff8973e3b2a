import { abilityOfNobody } from '@rolecall/core/internal';
import type { Ability, Policy } from 'rolecall';

/** Whether there is a user to decide for. Everything is denied unless it is `ready`. */
export type PermissionStatus = 'loading' | 'signedOut' | 'invalid' | 'ready';

/** What a `profile` prop amounts to. */
export interface Session {
  readonly status: PermissionStatus;
  readonly ability: Ability;
  /** The same text for equal profiles. */
  readonly key: string;
  readonly error?: Error;
}

/** Why everything is denied, for each status without a user. */
export const ABSENCE = {
  loading: 'Your access is still loading.',
  signedOut: 'You are not signed in.',
  invalid: 'Your access could not be read. Ask an administrator.',
} as const;

export function createSession(policy: Policy, profile: unknown): Session {
  if (!policy?.abilityFor) {
    throw new TypeError('<PermissionProvider> needs a policy from definePolicy or parsePolicy.');
  }
  function nobody(status: keyof typeof ABSENCE): Session {
    return { status, ability: abilityOfNobody(policy, ABSENCE[status]), key: status };
  }
  if (profile === undefined) return nobody('loading');
  if (profile === null) return nobody('signedOut');
  try {
    const ability = policy.abilityFor(profile);
    return { status: 'ready', ability, key: JSON.stringify(ability.profile, sortKeys) };
  } catch (error) {
    return { ...nobody('invalid'), key: String(error), error: error as Error };
  }
}

export function isSameUser(a: Session, b: Session): boolean {
  return a.status === b.status && a.ability.profile?.id === b.ability.profile?.id;
}

function sortKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || !value || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
