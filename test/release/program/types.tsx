// What users build by hand, and what they read from what Rolecall gives them. It is only compiled.
import type { ComponentProps } from 'react';
import type * as Core from 'rolecall';
import type * as Devtools from 'rolecall/devtools';
import type * as Gates from 'rolecall/react';
import { Can, Control, useCan, useProfile } from 'rolecall/react';
import type * as Review from 'rolecall/review';
import 'rolecall/storybook/manager';
import type * as Testing from 'rolecall/testing';
import type * as Aba from 'rolecall/totalaba';
import { totalaba } from 'rolecall/totalaba';
import { clerk, mine, type Order, policy, type Shop } from './policy.ts';

const source: Core.DecisionSource = { kind: 'none', name: '' };
const decision: Core.Decision = { allowed: false, conditional: false, reason: 'No.', source };

// With no default, this compiles only while the kinds are exactly these.
export function rank({ kind }: Core.DecisionSource): number {
  switch (kind) {
    case 'none':
    case 'group':
    case 'writable':
    case 'permission':
    case 'setting':
      return 0;
    case 'custom':
    case 'restriction':
      return 1;
  }
}

interface Names {
  subjects: { Note: { action: 'read'; field: 'text'; record: { text: string } } };
  group: 'staff';
  permission: never;
  setting: never;
  scope: never;
}
interface Loose extends Core.PolicyTypes {
  group: 'staff';
}
export const handTyped: [Core.Profile<Names>, Core.Profile<Loose>, Core.Question<Names>] = [
  { id: 'u1', group: 'staff' },
  { id: 'u1', group: 'staff' },
  { action: 'read', subject: 'Note', field: 'text', record: { text: 'Hi' } },
];
export const names: Core.PolicyTypes = {
  subjects: {},
  group: 'a',
  permission: 'b',
  setting: 'c',
  scope: 'd',
};

const limit: Core.UserValue = { $user: 'limit' };
const operators: Core.Operators = {
  $gt: new Date(),
  $lte: limit,
  $in: [1, 'a', null],
  $elemMatch: { a: 1 },
};
const when: Core.Condition = { total: operators, status: 'open' };
const rule: Core.RuleDefinition<'read', 'Note', 'text'> = {
  action: ['read'],
  subject: 'Note',
  fields: ['text'],
  when,
};
const note: Core.SubjectDefinition = { label: 'Notes', actions: ['read'], fields: ['text'] };
const staff: Core.GroupDefinition = { allow: [rule], deny: [], writable: [] };
const grant: Core.GrantDefinition = { allow: [rule] };
const definition: Core.PolicyDefinition = {
  subjects: { Note: note },
  groups: { staff },
  permissions: { grant },
  settings: { grant },
};
export const settingOf = (id: string): Core.GrantDefinition | undefined =>
  definition.settings?.[id];

const entry: Core.EntryInfo = { label: 'Staff' };
const subjectInfo: Core.SubjectInfo = { label: 'Notes', actions: ['read'], fields: [] };
const groupInfo: Core.GroupInfo = { ...entry, writable: [] };
const customRule: Core.CustomRule<Shop> = { action: 'manage', subject: 'all' };
const custom: Core.CustomAccess<Shop> = {
  basedOn: 'clerk',
  scopes: { orders: [] },
  allow: [customRule],
  deny: [],
};
const parsed: Core.ParsedProfile<Shop> = {
  id: 'u1',
  group: 'custom',
  writable: [],
  permissions: [],
  settings: {},
  attributes: {},
  custom,
};

export const policies: Core.Policy[] = [policy, totalaba];
export const typed: [Core.Policy<Shop>, Core.Policy<Aba.TotalAba>] = [policy, totalaba];
export const abilities: Core.Ability[] = [policy.abilityFor(clerk)];
export const profiles: Core.Profile[] = [parsed, { id: 'u1', group: 'any' }];

/** A stand-in, as a test makes one. */
export function fake(real: Core.Policy): Core.Policy {
  return {
    $types: names,
    definition,
    subjects: { Note: subjectInfo },
    groups: { staff: groupInfo },
    permissions: { grant: entry },
    settings: {},
    parseProfile: () => parsed,
    abilityFor: (input) => real.abilityFor(input),
    withRecords: real.withRecords.bind(real),
    toJSON: () => definition,
  };
}

export function groupsAreText(loose: Core.Policy, profile: Core.Profile): (string | undefined)[] {
  return [
    profile.group,
    profile.id,
    loose.parseProfile(profile).group,
    loose.abilityFor(profile).profile?.group,
    loose.groups[profile.group]?.label,
    policy.groups[policy.parseProfile(profile).group].label,
    totalaba.abilityFor(profile).profile?.group,
    ...(profile.custom?.scopes?.orders ?? []),
  ];
}

export function labelOf<T extends Core.PolicyTypes>(
  of: Core.Policy<T>,
  profile: Core.Profile<T>,
): string {
  return of.groups[profile.group].label + of.groups[of.parseProfile(profile).group].label;
}

export function memberOf<T extends Core.PolicyTypes>(group: T['group']): Core.Profile<T> {
  return { id: 'u1', group };
}

export function ask<S extends Core.SubjectName<Shop>>(
  ability: Core.Ability<Shop>,
  action: Core.ActionName<Shop, S>,
  subject: S,
  options: Core.QuestionOptions<Shop, S>,
): boolean {
  return ability.allows(action, subject, options);
}

export const parts: [
  Core.FieldName<Shop, 'Order'>,
  Core.RecordOf<Shop, 'Order'>,
  Core.Write<Order>,
  Core.Redacted<Order>,
] = ['address.city', { address: { city: null } }, { before: null, after: mine }, { address: {} }];

export function useRegistered(): Gates.Registered['group'] | undefined {
  // @ts-expect-error: the registered policy has no such subject
  useCan('read', 'Invoice');
  // @ts-expect-error: nor this action on a note
  useCan('approve', 'Note');
  return useProfile()?.group;
}

const content: Gates.GateContent = ({ reason }) => reason;
const canProps: Gates.CanProps = { action: 'read', subject: 'Order', fallback: content };
const controlProps: Gates.ControlProps = { action: 'read', subject: 'Note', children: <b /> };
export const elements = [<Can key="a" {...canProps} />, <Control key="b" {...controlProps} />];
export const Wrapped = (props: ComponentProps<typeof Can>) => <Can {...props} />;
export const WrappedControl = (props: Gates.ControlProps) => <Control {...props} />;

const lock: Gates.LockProps = {};
const field: Gates.FieldAccess = { state: 'hidden', reason: undefined };
const form: Gates.FormAccess<Shop, 'Note'> = {
  decision,
  field: () => field,
  choice: () => decision,
  check: () => decision,
  patch: (values) => values,
};
const row: Gates.ListRow<Shop, 'Order', Order> = {
  values: {},
  can: () => false,
  explain: () => decision,
};
const requirement: Gates.Requirement<Shop> = [{ anyOf: [{ action: 'read', subject: 'Note' }] }];

export const standIns = [
  { allowed: true, reason: undefined, props: lock } satisfies Gates.ControlAccess,
  {
    state: 'editable',
    reason: undefined,
    readOnly: false,
    props: lock,
  } satisfies Gates.FormFieldState,
  { form, name: 'text', children: () => null } satisfies Gates.FormFieldProps<Shop, 'Note'>,
  { rows: [row], columns: () => [] } satisfies Gates.ListAccess<Shop, 'Order', Order>,
  { can: requirement } satisfies Gates.RouteGuardProps,
  { can: requirement } satisfies Gates.MenuItem,
  { policy, profile: undefined } satisfies Gates.PermissionProviderProps,
  { start: new Date(), assignee: { id: 7 } } satisfies Gates.CalendarChange,
  {
    canUseCalendar: true,
    canUseScheduleViews: true,
    isAssignable: true,
    canCreate: true,
    visible: () => [],
    assignees: () => [],
    canMove: () => true,
    canResize: () => true,
    canReassign: () => true,
    checkDrop: () => decision,
    checkCreate: () => decision,
  } satisfies Gates.CalendarAccess,
  { loading: 0, signedOut: 1, invalid: 2, ready: 3 } satisfies Record<
    Gates.PermissionStatus,
    number
  >,
  { editable: 0, readOnly: 1, hidden: 2 } satisfies Record<Gates.FieldAccess['state'], number>,
];

const holder: Review.Holder = { kind: 'ceiling', name: 'custom', label: 'Custom' };
const suggestion: Review.Suggestion<Shop> = { kind: 'group', description: '', profile: parsed };

export const reviews = [
  {
    holder,
    subject: 'Note',
    action: 'read',
    effect: 'lost',
    before: '',
    after: '',
    description: '',
  } satisfies Review.Change,
  { decision, suggestions: [suggestion] } satisfies Review.Advice<Shop>,
  { group: 'clerk', label: 'Clerk' } satisfies Review.AllowedGroup<Shop>,
  { policy } satisfies Review.DiffSide,
  { code: 'useless-denial', path: '', message: '' } satisfies Review.Finding,
  { profiles: { Ann: clerk } } satisfies Review.MatrixOptions,
  {
    group: 'clerk',
    subject: 'Note',
    action: 'read',
    access: 'none',
  } satisfies Review.MatrixRow<Shop>,
];
export const groupOfRow = ({ group }: Review.MatrixRow): string => group;

export const testing = [
  { group: 'clerk', label: 'Clerk', profile: clerk, expected: 1 } satisfies Testing.GroupCase<
    Shop,
    number
  >,
  { group: 'clerk' } satisfies Testing.TestUser<Shop>,
  { container: document.body } satisfies Testing.RenderAsOptions,
  {
    ready: (view: Testing.RenderAsResult<Shop>) => view.setProfile(null),
  } satisfies Testing.GateSnapshotOptions<Shop>,
];

export const groupOfPersona = ({ profile }: Devtools.Persona): string => profile.group;
export const groupOfOverride = (override: Devtools.Override): string =>
  typeof override === 'string' ? override : override.group;

const address: Aba.Address = { street: '1 Elm', city: 'Sample', state: 'OH', postalCode: '00000' };
export const student: Aba.TotalAbaRecords['Student'] = {
  id: 's1',
  name: 'Sam',
  birthDate: '2020-01-01',
  ssn: '000',
  address,
  status: 'active',
} satisfies Aba.Student;
export const recordType: Aba.RecordType = 'Session';
export const therapist: Core.Profile<Aba.TotalAba> = {
  id: 'u1',
  group: 'therapist',
  settings: { allowScheduling: true },
};

export function questionsOf(can: Gates.MenuItem<Shop>['can'] = []): Core.Question<Shop>[] {
  if ('anyOf' in can) return can.anyOf.flatMap(questionsOf);
  return 'action' in can ? [can] : can.flatMap(questionsOf);
}

export const routeQuestions = ({ can }: Gates.RouteGuardProps) => questionsOf(can);
