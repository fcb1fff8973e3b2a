import type { Membership, PolicyTypes, Profile } from 'rolecall';

/**
 * A named user to switch to. Picking one changes the whole profile, its `id` included.
 * `Persona<typeof policy.$types>` checks its names, and allows several groups where the policy does.
 */
export interface Persona<T extends PolicyTypes = PolicyTypes> {
  readonly label: string;
  /** A sentence to show under the label. */
  readonly description?: string | undefined;
  readonly profile: Profile<T>;
}

/** A profile of any policy, whether it has one group or a list. */
export interface AnyProfile extends Omit<Profile, 'group'> {
  readonly group: string | readonly Membership[];
}

/** A persona of any policy. */
export interface AnyPersona extends Omit<Persona, 'profile'> {
  readonly profile: AnyProfile;
}

/** For each scope, the ids to offer and their labels: `{ projects: { p1: 'Apollo' } }`. */
export type ScopeLabels = Readonly<Record<string, Readonly<Record<string, string>> | undefined>>;
