import type { PolicyDefinition, RuleDefinition } from './definition.ts';
import type { PolicyTypes, SubjectName, SubjectTypes } from './names.ts';

type Item<Names> = Names extends readonly (infer Name)[] ? Name : Names;
type Part<D, Key extends PropertyKey> = Key extends keyof D ? NonNullable<D[Key]> : {};
type Ids<D, Key extends PropertyKey> = keyof Part<D, Key> & string;
type Listed<S, Key extends string, Default> = Key extends keyof S
  ? Item<NonNullable<S[Key]>> & string
  : Default;
type DefaultAction = 'read' | 'create' | 'update' | 'delete';

// Makes editors and declaration files show the names, not the whole definition that they came from.
type Shown<Type> = { [Key in keyof Type]: Type[Key] } & {};

type MembershipOf<D> = [D['membership' & keyof D]] extends [never]
  ? {}
  : [D['membership' & keyof D]] extends ['many']
    ? { readonly membership: 'many' }
    : {};

/** The names that a definition declares. */
export type TypesOf<D> = Shown<
  {
    readonly subjects: {
      readonly [S in Ids<D, 'subjects'>]: {
        readonly action: Listed<Part<D, 'subjects'>[S], 'actions', DefaultAction>;
        readonly field: Listed<Part<D, 'subjects'>[S], 'fields', string>;
        readonly record: object;
      };
    };
    readonly group: Ids<D, 'groups'> | 'custom';
    readonly permission: Ids<D, 'permissions'>;
    readonly setting: Ids<D, 'settings'>;
    readonly scope: Ids<D, 'scopes'>;
  } & MembershipOf<D>
>;

type Added<Base extends SubjectTypes, Change> = {
  readonly action: Base['action'] | Listed<Change, 'actions', never>;
  readonly field: Base['field'] | Listed<Change, 'fields', never>;
  readonly record: Base['record'] & {
    [Field in Exclude<Listed<Change, 'fields', never>, Base['field']>]: unknown;
  };
};

/** The names of a policy together with those that an extension adds. */
export type Extended<T extends PolicyTypes, D> = Shown<
  {
    readonly subjects: {
      readonly [S in SubjectName<T> | Ids<D, 'subjects'>]: S extends SubjectName<T>
        ? S extends Ids<D, 'subjects'>
          ? Added<T['subjects'][S], Part<D, 'subjects'>[S]>
          : T['subjects'][S]
        : TypesOf<D>['subjects'][S & Ids<D, 'subjects'>];
    };
    readonly group: T['group'] | Ids<D, 'groups'>;
    readonly permission: T['permission'] | Ids<D, 'permissions'>;
    readonly setting: T['setting'] | Ids<D, 'settings'>;
    readonly scope: T['scope'] | Ids<D, 'scopes'>;
  } & MembershipOf<'membership' extends keyof D ? D : T>
>;

/** The names of a policy with record types attached. */
export type WithRecords<T extends PolicyTypes, Records> = Shown<
  {
    readonly subjects: {
      readonly [S in SubjectName<T>]: {
        readonly action: T['subjects'][S]['action'];
        readonly field: T['subjects'][S]['field'];
        readonly record: S extends keyof Records ? Records[S] & object : T['subjects'][S]['record'];
      };
    };
    readonly group: T['group'];
    readonly permission: T['permission'];
    readonly setting: T['setting'];
    readonly scope: T['scope'];
  } & MembershipOf<T>
>;

// Names that came from a JSON import are plain `string`; only the run-time check can judge those.
type OneOf<Given, Valid> = string extends Given ? string : Valid;
type Paths<Field extends string> =
  Field | `${Field}.${string}` | (Field extends `${infer Root}.${string}` ? Root : never);
type Lacking<T extends PolicyTypes, S, Action> =
  S extends SubjectName<T> ? Exclude<Action, T['subjects'][S]['action']> : never;
type AnyAction<T extends PolicyTypes> = T['subjects'][SubjectName<T>]['action'];
type SharedAction<T extends PolicyTypes, S> = Exclude<AnyAction<T>, Lacking<T, S, AnyAction<T>>>;
type FieldsOf<T extends PolicyTypes, S> =
  S extends SubjectName<T> ? Paths<T['subjects'][S]['field']> : string;

type CheckedRule<T extends PolicyTypes, R> = R extends RuleDefinition
  ? RuleDefinition<
      OneOf<Item<R['action']>, SharedAction<T, Item<R['subject']>> | 'manage'>,
      OneOf<Item<R['subject']>, SubjectName<T> | 'all'>,
      OneOf<Item<R['fields']>, FieldsOf<T, Item<R['subject']>>>
    > & { readonly [Key in Exclude<keyof R, keyof RuleDefinition>]?: never }
  : RuleDefinition;
type CheckedRules<T extends PolicyTypes, Rules> = {
  readonly [Index in keyof Rules]: CheckedRule<T, Rules[Index]>;
};
type CheckedEntry<T extends PolicyTypes, Entry> = {
  readonly [Key in keyof Entry]: Key extends 'allow' | 'deny'
    ? CheckedRules<T, Entry[Key]>
    : Key extends 'extends'
      ? OneOf<Entry[Key], T['group']>
      : Key extends 'writable'
        ? readonly OneOf<Item<Entry[Key]>, SubjectName<T>>[]
        : Key extends 'label' | 'description'
          ? string
          : never;
};
type CheckedScope<T extends PolicyTypes, Scope> = {
  readonly [S in keyof Scope]: S extends OneOf<S, SubjectName<T>>
    ? OneOf<Scope[S], FieldsOf<T, S>>
    : never;
};

type CheckedSubject<T extends PolicyTypes, S, Subject> = {
  readonly [Key in keyof Subject]: Key extends 'transitions' | 'actionLabels'
    ? OnlyKeys<Subject[Key], S extends SubjectName<T> ? T['subjects'][S]['action'] : string>
    : Key extends 'fieldLabels'
      ? OnlyKeys<Subject[Key], FieldsOf<T, S>>
      : Subject[Key];
};
type OnlyKeys<Table, Valid> = {
  readonly [Key in keyof Table]: Key extends OneOf<Key, Valid> ? Table[Key] : never;
};

/** The definition `D`, in which every name must be one of `T`. */
export type Checked<T extends PolicyTypes, D> = {
  readonly [Key in keyof D]: Key extends 'groups' | 'permissions' | 'settings'
    ? { readonly [Id in keyof D[Key]]: CheckedEntry<T, D[Key][Id]> }
    : Key extends 'scopes'
      ? { readonly [Id in keyof D[Key]]: CheckedScope<T, D[Key][Id]> }
      : Key extends 'restrictions'
        ? CheckedRules<T, D[Key]>
        : Key extends 'subjects'
          ? { readonly [S in keyof D[Key]]: CheckedSubject<T, S, D[Key][S]> }
          : Key extends keyof PolicyDefinition
            ? D[Key]
            : never;
};
