import type { MongoAbility } from '@casl/ability';
import type { CodedDecision } from './decision.ts';
import type { ActionName, PolicyTypes, QuestionOptions, RecordOf, SubjectName } from './names.ts';
import type { ParsedProfile } from './profile.ts';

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

  /** Asks of every subject that has the action. A grant that was written with `all` must apply. */
  allows(action: ActionName<T> | 'manage', subject: 'all'): boolean;
  /** Whether the action is allowed. `manage` needs a grant written with it, and every action allowed. */
  allows<S extends SubjectName<T>>(
    action: ActionName<T, NoInfer<S>> | 'manage',
    subject: S,
    options?: QuestionOptions<T, NoInfer<S>>,
  ): boolean;

  /** Asks of every subject that has the action. A grant that was written with `all` must apply. */
  explain(action: ActionName<T> | 'manage', subject: 'all'): CodedDecision;
  /** The answer of `allows`, with its reason and the layer that decided. */
  explain<S extends SubjectName<T>>(
    action: ActionName<T, NoInfer<S>> | 'manage',
    subject: S,
    options?: QuestionOptions<T, NoInfer<S>>,
  ): CodedDecision;

  /** Asks of every subject that has the action. A grant that was written with `all` must apply. */
  assert(action: ActionName<T> | 'manage', subject: 'all'): void;
  /** Throws CASL's `ForbiddenError`, with the reason as its message, unless the action is allowed. */
  assert<S extends SubjectName<T>>(
    action: ActionName<T, NoInfer<S>> | 'manage',
    subject: S,
    options?: QuestionOptions<T, NoInfer<S>>,
  ): void;

  /** The declared fields on which the action is allowed. */
  permittedFields<S extends SubjectName<T>>(
    action: ActionName<T, NoInfer<S>> | 'manage',
    subject: S,
    options?: Pick<QuestionOptions<T, NoInfer<S>>, 'record'>,
  ): T['subjects'][S]['field'][];

  /** The records on which the action is allowed, in their order. */
  filter<S extends SubjectName<T>, Value extends RecordOf<T, S>>(
    action: ActionName<T, NoInfer<S>> | 'manage',
    subject: S,
    records: readonly (Value | null | undefined)[],
  ): Value[];

  /**
   * A plain copy with the readable fields alone, or `null` if the record cannot be read.
   * Plain data that is readable as a whole is shared with the record, not cloned.
   */
  redact<S extends SubjectName<T>, Value extends RecordOf<T, S>>(
    subject: S,
    record: Value | null | undefined,
  ): Redacted<Value> | null;

  /** Decides a create or an update: each transition, both states of the record, and each changed field. */
  checkWrite<S extends SubjectName<T>>(
    subject: S,
    write: Write<RecordOf<T, NoInfer<S>>>,
  ): CodedDecision;
}

/** A record from which any field may have been removed, at any depth. */
export type Redacted<Value> = Value extends Date
  ? Value
  : Value extends readonly (infer Item)[]
    ? Redacted<Item>[]
    : Value extends object
      ? { [Key in keyof Value]?: Redacted<Value[Key]> }
      : Value;
