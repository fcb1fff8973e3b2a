import {
  abilityOfNobody,
  decideAlike,
  isSameJson,
  mayBeDevelopment,
} from '@rolecall/core/internal';
import type { Ability, FormatReason, Policy } from 'rolecall';

/** Whether there is a user to decide for. Everything is denied unless it is `ready`. */
export type PermissionStatus = 'loading' | 'signedOut' | 'invalid' | 'ready';

/** What a `profile` prop amounts to. */
export interface Session {
  readonly status: PermissionStatus;
  readonly ability: Ability;
  readonly error?: Error | undefined;
  /** What it was made from. */
  readonly given?: unknown;
  readonly formatReason?: FormatReason | undefined;
}

/** Why everything is denied, for each status without a user. */
export const ABSENCE = {
  loading: 'loading',
  signedOut: 'signedOut',
  invalid: 'profileNotValid',
} as const;

export function createSession(
  policy: Policy,
  given: unknown,
  formatReason?: FormatReason,
): Session {
  if (mayBeDevelopment && process.env.NODE_ENV !== 'production' && !policy?.abilityFor) {
    throw new TypeError('<PermissionProvider> needs a policy from definePolicy or parsePolicy.');
  }
  const absent = (status: keyof typeof ABSENCE): Session => ({
    status,
    ability: abilityOfNobody(policy, ABSENCE[status], { formatReason }),
    given,
    formatReason,
  });
  if (given === undefined) return absent('loading');
  if (given === null) return absent('signedOut');
  try {
    return {
      status: 'ready',
      ability: policy.abilityFor(given, { formatReason }),
      given,
      formatReason,
    };
  } catch (error) {
    return { ...absent('invalid'), error: error as Error };
  }
}

export function isSameUser(a: Session, b: Session): boolean {
  return a.status === b.status && a.ability.profile?.id === b.ability.profile?.id;
}

/** Whether two sessions of one user answer alike, as for an equal profile in a new object. */
export function isEquivalent(a: Session, b: Session): boolean {
  return a.formatReason === b.formatReason && isSameJson(a.ability.profile, b.ability.profile);
}

/** Whether two sessions of one user are known to answer alike on a subject. */
export function isAlikeOn(subject: string, a: Session, b: Session): boolean {
  return a.formatReason === b.formatReason && decideAlike(a.ability, b.ability, subject);
}
