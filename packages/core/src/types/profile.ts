import type { RuleDefinition } from './definition.ts';
import type { ActionName, PolicyTypes, SubjectName } from './names.ts';

/** A rule in a profile. */
export type CustomRule<T extends PolicyTypes = PolicyTypes> = RuleDefinition<
  ActionName<T> | 'manage',
  SubjectName<T> | 'all'
>;

/** Access that is tailored to one user. */
export interface CustomAccess<T extends PolicyTypes = PolicyTypes> {
  /** The group that a user of the group `custom` starts from. Default: nothing. */
  readonly basedOn?: T['group'];
  /** For each scope, the only ids that the user may reach. */
  readonly scopes?: { readonly [Scope in T['scope']]?: readonly string[] };
  /** Extra grants. They count only in the group `custom`. */
  readonly allow?: readonly CustomRule<T>[];
  readonly deny?: readonly CustomRule<T>[];
}

/** A group and, unless it is held everywhere, where. */
export interface GroupInPlaces<T extends PolicyTypes = PolicyTypes> {
  readonly group: T['group'];
  /** For each scope, the ids. The group reaches only the records that are in every scope named. */
  readonly in?: { readonly [Scope in T['scope']]?: readonly string[] };
}

/** One of a user's groups, under a policy with `membership: 'many'`. */
export type Membership<T extends PolicyTypes = PolicyTypes> = T['group'] | GroupInPlaces<T>;

// Picked from an object, so that code which is generic over policies sees `Otherwise`, and compiles.
type MembershipList<T extends PolicyTypes, Otherwise> = (T extends { readonly membership: 'many' }
  ? { group: readonly Membership<T>[] }
  : { group: Otherwise })['group'];

/** Who a user is, as a back end describes them. */
export interface Profile<T extends PolicyTypes = PolicyTypes> {
  readonly id: string;
  readonly group: T['group'] | MembershipList<T, never>;
  /** Subjects to create and update, from those that the group lists as `writable`. */
  readonly writable?: readonly SubjectName<T>[];
  readonly permissions?: readonly T['permission'][];
  readonly settings?: { readonly [Setting in T['setting']]?: boolean };
  /** More values for `user()`. */
  readonly attributes?: Readonly<Record<string, unknown>>;
  readonly custom?: CustomAccess<T>;
}

/** A profile as `parseProfile` returns it: frozen, with ids for names and every list present. */
export interface ParsedProfile<T extends PolicyTypes = PolicyTypes>
  extends Required<Omit<Profile<T>, 'group' | 'custom'>> {
  /**
   * One id or, under `membership: 'many'`, always a list. The type then says both, so that code which
   * was written for any policy still compiles: use it as the list.
   */
  readonly group: T['group'] & MembershipList<T, unknown>;
  readonly custom?: CustomAccess<T>;
}
