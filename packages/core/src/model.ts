import type { OperatorName } from './conditions/operators.ts';
import type { DecisionSource } from './types/decision.ts';
import type { EntryInfo, GroupInfo, SubjectInfo } from './types/policy.ts';

/** One test of a condition. */
export interface Clause {
  /** Empty inside `$elemMatch`, when the test is on the item itself. */
  readonly path: string;
  readonly operator: OperatorName;
  /** Of the sort that the operator takes. Until it is bound to a profile, it may hold `user()` values. */
  readonly operand: unknown;
  /** Swaps yes and no. Unknown stays unknown. */
  readonly negated?: boolean | undefined;
  /** Set where the operand came from a profile: CASL's form then lists its ids as text and as numbers. */
  readonly holdsIds?: boolean | undefined;
}

/** A condition with its `$or` and `unless` spelt out: it holds where all the clauses of some list do. */
export type Alternatives = readonly (readonly Clause[])[];

/** A rule on one subject, with wildcards and implied actions spelt out, and one alternative. */
export interface Rule {
  readonly subject: string;
  readonly actions: readonly string[];
  readonly denies: boolean;
  readonly source: DecisionSource;
  readonly fields?: readonly string[] | undefined;
  readonly when?: readonly Clause[] | undefined;
  readonly reason?: string | undefined;
  readonly otherwise?: string | undefined;
  /** Which of `manage` and `all` it was written with. */
  readonly wildcards?: readonly string[] | undefined;
  /** Set on the denials that a scope makes. */
  readonly scope?: string | undefined;
}

/** Rules of equal rank and the same effect, by subject. */
export interface Layer {
  get(subject: string): readonly Rule[] | undefined;
}

/** A layer that was read from a list of rules. */
export type WrittenLayer = ReadonlyMap<string, readonly Rule[]>;

/** Entries by id. It has no prototype, so any text is safe to look up. */
export type Table<Entry> = Readonly<Record<string, Entry>>;

/** A group's own rules, and where it inherits from. */
export interface GroupRules {
  readonly parent: string | undefined;
  readonly allow: WrittenLayer;
  readonly deny: WrittenLayer;
}

/** The rules of a permission or a setting. Only a setting can deny. */
export interface Extra {
  readonly source: DecisionSource;
  readonly label: string;
  readonly allow: WrittenLayer;
  readonly deny: WrittenLayer;
}

/** A policy after it has been read. */
export interface Model {
  readonly membership: 'one' | 'many';
  readonly subjects: Table<SubjectInfo>;
  readonly groups: Table<GroupInfo>;
  readonly permissions: Table<EntryInfo>;
  readonly settings: Table<EntryInfo>;
  readonly scopes: Table<Table<string>>;
  readonly groupRules: Table<GroupRules>;
  /** The rules of each permission, then of each setting. */
  readonly extras: readonly Extra[];
  readonly restrictions: WrittenLayer;
  /** For each subject, the condition that each of its transitions brings about. */
  readonly transitions: Table<Table<Alternatives>>;
}
