import type { DecisionSource } from './types/ability.ts';
import type { EntryInfo, GroupInfo, SubjectInfo } from './types/policy.ts';

/** A value that conditions compare. */
export type Scalar = string | number | boolean | null;

/** One test of a condition. */
export interface Clause {
  /** Empty inside `$elemMatch`, when the test is on the item itself. */
  readonly path: string;
  readonly operator: string;
  /**
   * A list of scalars for `$eq`, `$ne`, `$in`, `$nin` and `$all`; clauses for `$elemMatch`; a RegExp
   * for `$regex`; otherwise a scalar. Until a rule is bound to a profile, it may hold `user()` values.
   */
  readonly operand: unknown;
}

/** A rule on one subject, with wildcards and implied actions spelt out. */
export interface Rule {
  readonly subject: string;
  readonly actions: readonly string[];
  readonly denies: boolean;
  readonly source: DecisionSource;
  readonly fields?: readonly string[] | undefined;
  readonly when?: readonly Clause[] | undefined;
  readonly reason?: string | undefined;
  readonly otherwise?: string | undefined;
}

/** Rules of equal rank and the same effect, by subject. */
export type Layer = ReadonlyMap<string, readonly Rule[]>;

/** Entries by id. It has no prototype, so any text is safe to look up. */
export type Table<Entry> = Readonly<Record<string, Entry>>;

/** A group's own rules, and where it inherits from. */
export interface GroupRules {
  readonly parent: string | undefined;
  readonly allow: Layer;
  readonly deny: Layer;
}

/** A policy after it has been read. */
export interface Model {
  readonly subjects: Table<SubjectInfo>;
  readonly groups: Table<GroupInfo>;
  readonly permissions: Table<EntryInfo>;
  readonly settings: Table<EntryInfo>;
  readonly scopes: Table<Table<string>>;
  readonly groupRules: Table<GroupRules>;
  /** The rules of each permission, then of each setting. */
  readonly extras: readonly Extra[];
  readonly restrictions: Layer;
}

/** The grants of a permission or a setting. */
export interface Extra {
  readonly source: DecisionSource;
  readonly label: string;
  readonly allow: Layer;
}
