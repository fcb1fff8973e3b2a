import type { NameSource } from '@rolecall/core/internal';
import type { Membership, PolicyTypes, Profile, TypesIn } from 'rolecall';

/**
 * A named user to switch to. Picking one changes the whole profile, its `id` included.
 * `Persona<typeof policy>` checks its names, and allows several groups where the policy does.
 */
export interface Persona<P extends NameSource = PolicyTypes> {
  readonly label: string;
  /** A sentence to show under the label. */
  readonly description?: string | undefined;
  readonly profile: Profile<TypesIn<P>>;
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
