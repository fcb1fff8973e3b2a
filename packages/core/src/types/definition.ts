/** One name, or a list of names. */
export type OneOrMany<Name> = Name | readonly Name[];

/** A value that is read from the profile. Made by `user()`. */
export interface UserValue {
  readonly $user: string;
}

/** What a record's value can be compared with. Dates and ISO strings compare as instants. */
export type Operand = string | number | bigint | boolean | null | Date | UserValue;

/** The tests on one value of a record. All of them must hold. */
export interface Operators {
  readonly $eq?: Operand;
  readonly $ne?: Operand;
  readonly $lt?: string | number | bigint | Date | UserValue;
  readonly $lte?: string | number | bigint | Date | UserValue;
  readonly $gt?: string | number | bigint | Date | UserValue;
  readonly $gte?: string | number | bigint | Date | UserValue;
  readonly $in?: readonly Operand[] | UserValue;
  readonly $nin?: readonly Operand[] | UserValue;
  readonly $all?: readonly Operand[] | UserValue;
  readonly $size?: number;
  /** The source of a regular expression, as text. */
  readonly $regex?: string;
  /** Flags for `$regex`: any of `i`, `m`, `s` and `u`. */
  readonly $options?: string;
  readonly $elemMatch?: Condition | Operators;
  /** `true` in a grant, `false` in a denial. The other two would trust a field that was not loaded. */
  readonly $exists?: boolean;
  /** This text in any letter case, with any space around it. A blank or non-text value is unknown. */
  readonly $sameText?: string;
}

/**
 * Which records a rule covers: a test for each field or dotted path. All of them must hold. Under
 * `$or` and `$and` stands a list of conditions, of which one or all must hold.
 */
export interface Condition {
  readonly [path: string]: Operand | Operators | readonly Condition[];
}

/** A grant or a denial, depending on the list that it stands in. */
export interface RuleDefinition<
  Action extends string = string,
  Subject extends string = string,
  Field extends string = string,
> {
  /** `manage` stands for every action that the subject declares. */
  readonly action: OneOrMany<Action>;
  /** `all` stands for every declared subject that has the action. */
  readonly subject: OneOrMany<Subject>;
  /** The fields covered, with all that lies beneath them. Default: the whole record. */
  readonly fields?: readonly Field[];
  /** The records covered. Default: all. */
  readonly when?: Condition;
  /** For a denial: the records that it spares. They must be known to meet this. */
  readonly unless?: Condition;
  /** The sentence that an end user sees when this rule decides. */
  readonly reason?: string;
  /** For a grant: the sentence that an end user sees when `when` or `fields` leaves them out. */
  readonly otherwise?: string;
}

/** What every named part of a policy has. */
export interface Labelled {
  /** The name that people see. Default: the id. */
  readonly label?: string;
  /** A sentence for tools to show beside the label. */
  readonly description?: string;
}

/** A kind of record, or a screen, that rules speak of. */
export interface SubjectDefinition extends Labelled {
  /** Default: `read`, `create`, `update` and `delete`. */
  readonly actions?: readonly string[];
  /** Its fields and dotted paths. When listed, rules can name no others. */
  readonly fields?: readonly string[];
  /** Actions as they stand in a sentence, such as "view on the calendar". Default: the id in words. */
  readonly actionLabels?: Readonly<Record<string, string>>;
  /** Fields as they stand in a sentence, such as "date of birth". Default: the id in words. */
  readonly fieldLabels?: Readonly<Record<string, string>>;
  /** For an action, the state that it brings about. A write that enters that state needs the action. */
  readonly transitions?: Readonly<Record<string, Condition>>;
  /** With `false`, writing grants no reading, and denying read denies only read. Default: `true`. */
  readonly writeImpliesRead?: boolean;
}

/** A security group. */
export interface GroupDefinition extends Labelled {
  /** The group to start from. This group's rules stand above its parent's. */
  readonly extends?: string;
  readonly allow?: readonly RuleDefinition[];
  /** Exceptions to the group's own and inherited grants. */
  readonly deny?: readonly RuleDefinition[];
  /** The subjects for which a profile's `writable` may grant create and update. */
  readonly writable?: readonly string[];
}

/** A permission: grants that a profile can switch on, whatever its group. */
export interface GrantDefinition extends Labelled {
  readonly allow?: readonly RuleDefinition[];
}

/** A setting: grants, or a limit, that a profile can switch on. */
export interface SettingDefinition extends GrantDefinition {
  /** Denials that stand above every grant while the setting is on. */
  readonly deny?: readonly RuleDefinition[];
}

/** A policy as data. It survives `JSON.stringify` unchanged. */
export interface PolicyDefinition {
  readonly subjects: Readonly<Record<string, SubjectDefinition>>;
  readonly groups: Readonly<Record<string, GroupDefinition>>;
  /** With `many`, a profile's `group` is a list, and access is the union of its groups. Default: `one`. */
  readonly membership?: 'one' | 'many';
  readonly permissions?: Readonly<Record<string, GrantDefinition>>;
  readonly settings?: Readonly<Record<string, SettingDefinition>>;
  /** For each scope, the subjects that it limits and the field that holds the id. */
  readonly scopes?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** Denials that hold for everyone. Nothing overrides them. */
  readonly restrictions?: readonly RuleDefinition[];
}
