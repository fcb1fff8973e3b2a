import type { Labelled, TypesOf } from '@rolecall/core/internal';
import type { PolicyTypes, SubjectDefinition } from 'rolecall';

export type Entries = Readonly<Record<string, Labelled>>;
export type Subjects = Readonly<
  Record<string, Omit<SubjectDefinition, 'transitions' | 'writeImpliesRead'>>
>;
export type Scopes = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** What your `abilityFor` is given. Annotate its parameter to type a numeric id, or the attributes. */
export interface CaslProfile<
  Group extends string = string,
  Membership extends 'one' | 'many' = 'one',
> {
  /** As the profile has it: a number stays a number. */
  readonly id: string;
  readonly group: Membership extends 'many'
    ? (Group | { readonly group: Group; readonly in: Readonly<Record<string, string[]>> })[]
    : Group;
  readonly permissions: string[];
  readonly settings: Readonly<Record<string, boolean>>;
  readonly attributes: Readonly<Record<string, unknown>>;
}

/** The options of `fromCasl`. All but `abilityFor` only name and label things, and decide nothing. */
export interface FromCaslOptions<Profile = CaslProfile> {
  /** The groups that the tools offer. */
  readonly groups: Entries;
  /** For types, labels, `permittedFields` and the matrix. Any action and subject can be asked without. */
  readonly subjects?: Subjects;
  /** With `many`, a profile's `group` is a list. Default: `one`. */
  readonly membership?: 'one' | 'many';
  /** The permissions that the tools offer. */
  readonly permissions?: Entries;
  /** The settings that the tools offer. */
  readonly settings?: Entries;
  /** The scopes in which the tools offer to hold a group. */
  readonly scopes?: Scopes;
  /** Makes a user's ability. Tools call it for other users too, so it should change nothing. */
  readonly abilityFor: (profile: Profile) => {
    readonly rules: readonly unknown[];
    readonly possibleRulesFor: unknown;
  };
}

/** The names of a policy from `fromCasl`. Where it lists no subjects, any can be asked. */
export type CaslTypes<Groups, SubjectsGiven, Membership, Permissions, Settings, ScopesGiven> = {
  readonly subjects: [SubjectsGiven] extends [never]
    ? PolicyTypes['subjects']
    : TypesOf<{ subjects: SubjectsGiven }>['subjects'];
  readonly group: keyof Groups & string;
  readonly permission: keyof Permissions & string;
  readonly setting: keyof Settings & string;
  readonly scope: keyof ScopesGiven & string;
} & (Membership extends 'many' ? { readonly membership: 'many' } : {});
