import type { MongoAbility } from '@casl/ability';
import type { ActionName, PolicyTypes, QuestionOptions, RecordOf, SubjectName } from './names.ts';
import type { ParsedProfile } from './profile.ts';

/** The layer that decided. */
export interface DecisionSource {
  readonly kind:
    | 'group'
    | 'writable'
    | 'permission'
    | 'setting'
    | 'custom'
    | 'restriction'
    | 'none';
  /**
   * The id of the group, permission or setting; the subject for `writable` and `restriction`;
   * `allow`, `deny` or the scope for `custom`; empty for `none`.
   */
  readonly name: string;
}

/** An answer, and why. */
export interface Decision {
  readonly allowed: boolean;
  /** Whether the answer depends on the record. */
  readonly conditional: boolean;
  /** A sentence that is fit to show an end user. */
  readonly reason: string;
  readonly source: DecisionSource;
}

/** The two whole states of a record that is being saved. */
export interface Write<Value> {
  /** Left out for a create. Present but `undefined` or `null`, the write is denied. */
  readonly before?: Value | null | undefined;
  readonly after: Value;
}

/** What one user may do: an immutable CASL ability, with checks that fail closed. */
export interface Ability<T extends PolicyTypes = PolicyTypes> extends MongoAbility {
  /** The clean profile. `null` where nobody is signed in, and everything is denied. */
  readonly profile: ParsedProfile<T> | null;

  /** Whether the action is allowed. */
  allows<S extends SubjectName<T>>(
    action: ActionName<T, NoInfer<S>>,
    subject: S,
    options?: QuestionOptions<T, NoInfer<S>>,
  ): boolean;

  /** The answer of `allows`, with its reason and the layer that decided. */
  explain<S extends SubjectName<T>>(
    action: ActionName<T, NoInfer<S>>,
    subject: S,
    options?: QuestionOptions<T, NoInfer<S>>,
  ): Decision;

  /** Throws CASL's `ForbiddenError`, with the reason as its message, unless the action is allowed. */
  assert<S extends SubjectName<T>>(
    action: ActionName<T, NoInfer<S>>,
    subject: S,
    options?: QuestionOptions<T, NoInfer<S>>,
  ): void;

  /** The declared fields on which the action is allowed. */
  permittedFields<S extends SubjectName<T>>(
    action: ActionName<T, NoInfer<S>>,
    subject: S,
    options?: Pick<QuestionOptions<T, NoInfer<S>>, 'record'>,
  ): T['subjects'][S]['field'][];

  /** The records on which the action is allowed, in their order. */
  filter<S extends SubjectName<T>, Value extends RecordOf<T, S>>(
    action: ActionName<T, NoInfer<S>>,
    subject: S,
    records: readonly (Value | null | undefined)[],
  ): Value[];

  /**
   * A copy with the readable fields alone, or `null` if the record cannot be read.
   * A value that is readable as a whole is shared with the record, not cloned.
   */
  redact<S extends SubjectName<T>, Value extends RecordOf<T, S>>(
    subject: S,
    record: Value | null | undefined,
  ): Redacted<Value> | null;

  /** Decides a create or an update: on both states of the record, and on each field that changes. */
  checkWrite<S extends SubjectName<T>>(subject: S, write: Write<RecordOf<T, NoInfer<S>>>): Decision;
}

/** A record from which any field may have been removed, at any depth. */
export type Redacted<Value> = Value extends Date
  ? Value
  : Value extends readonly (infer Item)[]
    ? Redacted<Item>[]
    : Value extends object
      ? { [Key in keyof Value]?: Redacted<Value[Key]> }
      : Value;
