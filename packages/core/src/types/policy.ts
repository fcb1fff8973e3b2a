import type { Ability } from './ability.ts';
import type { FormatReason } from './decision.ts';
import type { Condition, PolicyDefinition } from './definition.ts';
import type { WithRecords } from './inference.ts';
import type { PolicyTypes, SubjectName } from './names.ts';
import type { ParsedProfile } from './profile.ts';

/** How a part of a policy is shown to people. */
export interface EntryInfo {
  readonly label: string;
  readonly description?: string | undefined;
}

/** A subject, with its defaults filled in. */
export interface SubjectInfo<Action extends string = string, Field extends string = string>
  extends EntryInfo {
  readonly actions: readonly Action[];
  readonly fields: readonly Field[];
  /** These four are present only where the definition has them. */
  readonly actionLabels?: Readonly<Record<string, string>>;
  readonly fieldLabels?: Readonly<Record<string, string>>;
  readonly transitions?: Readonly<Record<string, Condition>>;
  readonly writeImpliesRead?: boolean;
}

/** A group, with what it inherits filled in. */
export interface GroupInfo<Subject extends string = string> extends EntryInfo {
  readonly writable: readonly Subject[];
}

/** The options of `abilityFor`. */
export interface AbilityOptions {
  /** Puts reasons in your own words or language. */
  readonly formatReason?: FormatReason | undefined;
}

/** A checked, immutable policy. */
export interface Policy<T extends PolicyTypes = PolicyTypes> {
  /** The policy's names, for types such as `SubjectName<typeof policy.$types>`. It has no value. */
  readonly $types: T;
  /** The definition, as frozen JSON data. */
  readonly definition: PolicyDefinition;
  /** Whether a profile's `group` is one id or a list. */
  readonly membership?: 'one' | 'many';
  readonly subjects: {
    readonly [S in SubjectName<T>]: SubjectInfo<
      T['subjects'][S]['action'],
      T['subjects'][S]['field']
    >;
  };
  /** The declared groups and, last unless it is declared, the built-in group `custom`. */
  readonly groups: Readonly<Record<T['group'], GroupInfo<SubjectName<T>>>>;
  readonly permissions: Readonly<Record<T['permission'], EntryInfo>>;
  readonly settings: Readonly<Record<T['setting'], EntryInfo>>;

  /**
   * Cleans a profile, given as an object or as JSON text.
   * @throws ProfileError if its id, group or `custom` is wrong.
   */
  parseProfile(input: unknown): ParsedProfile<T>;

  /**
   * The ability of a profile, given as an object or as JSON text.
   * @throws ProfileError if its id, group or `custom` is wrong.
   */
  abilityFor(input: unknown, options?: AbilityOptions): Ability<T>;

  /** The same policy, typed so that `record` is checked too. Partial records still compile. */
  withRecords<Records extends { readonly [S in SubjectName<T>]?: object }>(): Policy<
    WithRecords<T, Records>
  >;

  /** The definition, so that `JSON.stringify(policy)` gives what `parsePolicy` reads. */
  toJSON(): PolicyDefinition;
}
