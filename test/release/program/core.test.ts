import { ForbiddenError, type MongoAbility, subject } from '@casl/ability';
import {
  type Decision,
  extendPolicy,
  PolicyError,
  ProfileError,
  parsePolicy,
  user,
} from 'rolecall';
import { calendarRules, recordTypes, sampleProfiles, totalaba } from 'rolecall/totalaba';
import { expect, test } from 'vitest';
import { clerk, mine, paid, policy, theirs } from './policy.ts';

const ability = policy.abilityFor(clerk);

test('a policy describes itself', () => {
  expect(policy.subjects.Order).toMatchObject({
    label: 'Orders',
    description: 'What customers buy.',
    actions: ['read', 'create', 'update', 'delete', 'approve'],
  });
  expect(policy.subjects.Note).toMatchObject({
    actions: ['read', 'create', 'update', 'delete'],
    fields: [],
  });
  expect(Object.keys(policy.groups)).toEqual(['clerk', 'org:lead', 'custom']);
  expect(policy.groups.clerk).toMatchObject({ label: 'Clerk', writable: ['Note'] });
  expect(policy.permissions.approver.label).toBe('Approver');
  expect(policy.settings.planning.label).toBe('Planning');
  expect(policy.definition.scopes).toEqual({ orders: { Order: 'id' } });
  expect(policy.toJSON().groups['org:lead']?.extends).toBe('clerk');
  expect(user('team.id')).toEqual({ $user: 'team.id' });
});

test('an ability answers', () => {
  expect(ability.profile?.group.toUpperCase()).toBe('CLERK');
  expect(ability.allows('update', 'Order')).toBe(true);
  expect(ability.allows('update', 'Order', { record: theirs })).toBe(false);
  expect(ability.allows('update', 'Order', { record: undefined })).toBe(false);
  expect(ability.allows('update', 'Order', { record: mine, field: 'address.city' })).toBe(true);
  expect(ability.filter('update', 'Order', [mine, theirs, null, paid])).toEqual([mine]);
  expect(ability.permittedFields('update', 'Order', { record: mine })).toEqual([
    'id',
    'ownerId',
    'status',
    'address.city',
    'start',
    'end',
  ]);
  expect(ability.redact('Order', mine)).toEqual({ ...mine, address: { city: 'Oslo' } });
  expect(ability.redact('Note', { text: 'Hello' })).toBe(null);
  expect(ability.checkWrite('Order', { after: { ownerId: 'u1' } }).allowed).toBe(true);
  expect(
    ability.checkWrite('Order', { before: mine, after: { ...mine, status: 'sent' } }).allowed,
  ).toBe(true);
  expect(ability.checkWrite('Order', { before: mine, after: { ...mine, total: 1 } })).toMatchObject(
    { allowed: false, reason: 'Prices are set.' },
  );
  expect(() => ability.assert('read', 'Order')).not.toThrow();
  expect(() => ability.assert('update', 'Order', { record: paid })).toThrow(ForbiddenError);
  expect(() => ability.assert('update', 'Order', { record: paid })).toThrow('Paid is final.');
});

test('a decision names its source', () => {
  const brief = ({ allowed, conditional, source }: Decision) => [
    allowed,
    conditional,
    source.kind,
    source.name,
  ];
  const granted = policy.abilityFor({
    ...clerk,
    writable: ['Note'],
    permissions: ['approver'],
    settings: { planning: true },
    attributes: { limit: 50 },
    custom: { scopes: { orders: ['o1', 'o3'] } },
  });
  expect(
    [
      ability.explain('read', 'Person'),
      ability.explain('update', 'Order'),
      ability.explain('delete', 'Order'),
      granted.explain('create', 'Note'),
      granted.explain('approve', 'Order', { record: mine }),
      granted.explain('assign', 'Person', { record: { active: true } }),
      granted.explain('read', 'Order', { record: theirs }),
      granted.explain('update', 'Order', { record: paid }),
    ].map(brief),
  ).toEqual([
    [true, false, 'group', 'clerk'],
    [true, true, 'group', 'clerk'],
    [false, false, 'none', ''],
    [true, false, 'writable', 'Note'],
    [true, true, 'permission', 'approver'],
    [true, true, 'setting', 'planning'],
    [false, true, 'custom', 'orders'],
    [false, true, 'restriction', 'Order'],
  ]);
  expect(ability.explain('update', 'Order', { record: theirs }).reason).toBe('Only your own.');
});

test('an ability is CASL’s too', () => {
  const casl: MongoAbility = ability;
  expect(casl.can('update', subject('Order', { ...mine }))).toBe(true);
  expect(casl.cannot('update', subject('Order', { ...mine }), 'total')).toBe(true);
  expect(casl.can('delete', 'Order')).toBe(false);
  expect(casl.rules).toContainEqual(
    expect.objectContaining({ inverted: true, reason: 'Paid is final.' }),
  );
});

test('a translator to SQL meets no operator that is new to it', () => {
  interface Node {
    operator: string;
    value: unknown;
  }
  const operatorsOf = ({ operator, value }: Node): string[] =>
    operator === 'and' ? (value as Node[]).flatMap(operatorsOf) : [operator];
  const scoped = totalaba.abilityFor(sampleProfiles.customNamedStudents);
  const met = recordTypes
    .flatMap((type) => scoped.rulesFor('update', type))
    .flatMap(({ ast }) => (ast ? operatorsOf(ast) : []));
  const known = ['eq', 'in', 'nin', 'exists', 'regex'];
  expect(met).toContain('nin');
  expect(met.filter((operator) => !known.includes(operator))).toEqual([]);
});

test('a policy is derived, and read from JSON', () => {
  const derived = extendPolicy(policy, {
    groups: { temp: { extends: 'clerk', deny: [{ action: 'read', subject: 'Person' }] } },
  });
  for (const each of [parsePolicy(JSON.stringify(derived)), parsePolicy(derived.definition)]) {
    const temp = each.abilityFor({ id: 'u5', group: 'temp' });
    expect([temp.allows('read', 'Order'), temp.allows('read', 'Person')]).toEqual([true, false]);
  }
});

test('bad input throws an error with a path', () => {
  const readPolicy = () => parsePolicy({ subjects: { Note: {} }, groups: { a: { extends: 'b' } } });
  const readProfile = () => policy.parseProfile({ id: 'u1', group: 'intern' });
  expect(readPolicy).toThrow(PolicyError);
  expect(readPolicy).toThrow(
    expect.objectContaining({ name: 'PolicyError', path: 'groups.a.extends' }),
  );
  expect(readProfile).toThrow(ProfileError);
  expect(readProfile).toThrow(expect.objectContaining({ name: 'ProfileError', path: 'group' }));
  expect(new ProfileError('id', 'is missing').path).toBe('id');
});

test('the TotalABA entry', () => {
  const signers = Object.entries(sampleProfiles)
    .filter(([, profile]) => totalaba.abilityFor(profile).allows('signOff', 'Session'))
    .map(([name]) => name);
  expect(signers).toEqual(['supervisingBcba']);
  expect(recordTypes).toHaveLength(22);
  expect(calendarRules.event).toMatchObject({ subject: 'Appointment', startField: 'start' });
});
