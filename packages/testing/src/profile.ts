import type { PolicyTypes, Profile } from 'rolecall';

/**
 * Who a test runs as: a group's id, a list of groups where the policy allows several, or a profile
 * whose `id` may be left out. `null` is signed out, and `undefined` is still loading.
 */
export type TestUser<T extends PolicyTypes = PolicyTypes> =
  Profile<T>['group'] | (Omit<Profile<T>, 'id'> & { readonly id?: string }) | null | undefined;

export const DEFAULT_ID = 'test-user';

/** The provider's `profile` for a test user. */
export function profileOf(user: TestUser): object | null | undefined {
  if (typeof user === 'string' || Array.isArray(user)) return { id: DEFAULT_ID, group: user };
  return user && { id: DEFAULT_ID, ...user };
}
