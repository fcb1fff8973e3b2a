/** The names that one subject has, and the type of its records. */
export interface SubjectTypes {
  readonly action: string;
  readonly field: string;
  readonly record: object;
}

/** The names of a policy, as types. `definePolicy` infers them; the default accepts any name. */
export interface PolicyTypes {
  readonly subjects: Readonly<Record<string, SubjectTypes>>;
  readonly group: string;
  readonly permission: string;
  readonly setting: string;
  readonly scope: string;
  /** Present only where a user may hold several groups. */
  readonly membership?: 'many';
}

/** `typeof policy`, or a policy's names. */
export type NameSource = PolicyTypes | { readonly $types: PolicyTypes };

/** The names of a policy, given the policy's type or the names themselves. */
export type TypesIn<Source> = Source extends { readonly $types: infer T extends PolicyTypes }
  ? T
  : Source extends PolicyTypes
    ? Source
    : never;

/** The subjects of a policy. */
export type SubjectName<T extends PolicyTypes> = keyof T['subjects'] & string;

/** The actions of a subject. */
export type ActionName<
  T extends PolicyTypes,
  S extends SubjectName<T> = SubjectName<T>,
> = T['subjects'][S]['action'];

/** The fields of a subject, and the paths beneath them. */
export type FieldName<T extends PolicyTypes, S extends SubjectName<T>> =
  T['subjects'][S]['field'] | PathsBeneath<T['subjects'][S]['field'], T['subjects'][S]['record']>;

/** The paths beneath a field: those that the record's type has, or any where it does not say. */
type PathsBeneath<Field extends string, Value> = Field extends keyof Value
  ? `${Field}.${PathsIn<NonNullable<Value[Field]>>}`
  : `${Field}.${string}`;

// Three levels are checked, which also ends the walk through a type that refers to itself.
type PathsIn<Value, Depth extends unknown[] = []> = Depth['length'] extends 3
  ? string
  : Value extends readonly (infer Item)[]
    ? `${number}` | `${`${number}.` | ''}${PathsIn<NonNullable<Item>, [...Depth, 0]>}`
    : Value extends string | number | bigint | boolean | Date
      ? never
      : [keyof Value] extends [never]
        ? string
        : {
            [Key in keyof Value & string]-?:
              | Key
              | `${Key}.${PathsIn<NonNullable<Value[Key]>, [...Depth, 0]>}`;
          }[keyof Value & string];

/** A value with any of its parts left out, at any depth. A date may be a `Date` or its text. */
export type DeepPartial<Value> = Value extends Date
  ? Date | string
  : Value extends readonly (infer Item)[]
    ? readonly DeepPartial<Item>[]
    : Value extends object
      ? { readonly [Key in keyof Value]?: DeepPartial<Value[Key]> | null | undefined }
      : Value;

/** A record of a subject, whole or in part. */
export type RecordOf<T extends PolicyTypes, S extends SubjectName<T>> = DeepPartial<
  T['subjects'][S]['record']
> &
  object;

/** What narrows a question to one record, one field, or both. */
export interface QuestionOptions<
  T extends PolicyTypes = PolicyTypes,
  S extends SubjectName<T> = SubjectName<T>,
> {
  /** Left out, the question is "for some record?". Present but `undefined` or `null`, it is denied. */
  readonly record?: RecordOf<T, S> | null | undefined;
  readonly field?: FieldName<T, S> | undefined;
}

/** A whole question as one object, with an action that its subject has. */
export type Question<T extends PolicyTypes = PolicyTypes> = {
  [S in SubjectName<T>]: {
    readonly action: ActionName<T, S>;
    readonly subject: S;
  } & QuestionOptions<T, S>;
}[SubjectName<T>];
