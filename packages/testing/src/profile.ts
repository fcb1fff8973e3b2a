import { declaredGroups, isFromCasl, membershipsOf } from '@rolecall/core/internal';
import type { Policy, PolicyTypes, Profile } from 'rolecall';

/**
 * Who a test runs as: a group's id, a list of groups where the policy allows several, or a profile
 * whose `id` defaults to `test-user`. `null` is signed out, and `undefined` is still loading.
 */
export type TestUser<T extends PolicyTypes = PolicyTypes> =
  Profile<T>['group'] | (Omit<Profile<T>, 'id'> & { readonly id?: string }) | null | undefined;

export const DEFAULT_ID = 'test-user';

/** The provider's `profile` for a test user. */
export function profileOf(user: TestUser): object | null | undefined {
  if (typeof user === 'string' || Array.isArray(user)) return { id: DEFAULT_ID, group: user };
  return user && { id: DEFAULT_ID, ...user };
}

/** @throws Error if a group is not one that the policy declares. */
export function checkGroups(policy: Policy, groups: readonly string[]): void {
  const valid = declaredGroups(policy).map(({ group }) => group);
  const unknown = groups.filter((group) => !valid.includes(group));
  if (unknown.length === 0) return;
  throw new Error(`The policy has no group ${unknown.join(', ')}. Valid: ${valid.join(', ')}.`);
}

/** A policy from CASL takes any group, and leaves it to the app's own function to refuse a profile. */
export function checkProfile(policy: Policy, input: object): void {
  const profile = policy.parseProfile(input);
  if (!isFromCasl(policy)) return;
  checkGroups(
    policy,
    membershipsOf(profile).map(({ group }) => group),
  );
  policy.abilityFor(input);
}
