import * as fc from 'fast-check';
import { type Ability, type Policy, parsePolicy, type RuleDefinition, user } from 'rolecall';

// A small world, so that random rules often overlap and every question about it can be asked.

const ACTIONS = ['read', 'update', 'sign'];
const SUBJECTS = ['Note', 'Plan'];
const DECLARED = ['id', 'a', 'b', 'items', 'home', 'home.city', 'home.zip', 'meta'];
const NAMED = ['a', 'home', 'home.city', 'home.zip', 'meta', 'meta.x'];
const ASKED = [
  undefined,
  ...NAMED,
  'b',
  'home.other',
  'home.city.name',
  'meta.y',
  'meta.0.x',
  'new',
  'A',
  'home.City',
];
export const GROUPS = ['base', 'child', 'custom'];

const DAY = '2026-01-01';
const value = fc.constantFrom<unknown>(1, 2, '1', '2', 'x', true, null, DAY, `${DAY}T00:00:00Z`);
const operand = fc.oneof(value, value, fc.constantFrom(user('id'), user('team')));
const list = fc.oneof(
  { weight: 4, arbitrary: fc.array(operand, { maxLength: 3 }) },
  fc.constantFrom(user('teams'), user('team')),
);
const bound = fc.constantFrom<unknown>(
  1,
  2,
  '2.00',
  '10',
  'w',
  '2026-02',
  DAY,
  '2026-02-01',
  user('team'),
);

function testOf(denies: boolean) {
  const keyed = (keys: string[], of: fc.Arbitrary<unknown>) =>
    fc.tuple(fc.constantFrom(...keys), of).map(([key, one]) => ({ [key]: one }));
  return fc.oneof(
    { weight: 3, arbitrary: keyed(['$eq', '$ne'], operand) },
    { weight: 3, arbitrary: keyed(['$in', '$in', '$nin', '$all'], list) },
    { weight: 2, arbitrary: keyed(['$lt', '$lte', '$gt', '$gte'], bound) },
    fc.constantFrom<object>(
      { $exists: !denies },
      { $regex: '^x' },
      { $regex: '^x', $options: 'i' },
      { $size: 2 },
      { $elemMatch: { $eq: 1 } },
      { $elemMatch: { $eq: user('team') } },
      { $elemMatch: { $gt: 1, $ne: user('team') } },
    ),
  );
}

const sometimes = <T>(of: fc.Arbitrary<T>, freq = 2) => fc.option(of, { nil: undefined, freq });

function conditionOf(denies: boolean) {
  const test = testOf(denies);
  const [onA, onB] = [fc.record({ a: test }), fc.record({ b: test })];
  const pair = fc.tuple(onA, fc.oneof(onA, onB));
  return fc.oneof(
    { weight: 4, arbitrary: onA },
    { weight: 2, arbitrary: onB },
    fc.record({ a: fc.oneof(test, fc.constant({ $sameText: 'X' })), b: test }),
    fc.record({ $or: pair }),
    fc.record({ $and: pair }),
  );
}

function ruleOf(denies: boolean) {
  return fc.record({
    action: fc.constantFrom<unknown>('read', 'read', 'update', 'sign', 'manage', [
      'update',
      'sign',
    ]),
    subject: fc.constantFrom<unknown>('Note', 'Note', 'Note', 'all', SUBJECTS),
    fields: fc.oneof(
      fc.constant(undefined),
      sometimes(fc.subarray(NAMED, { minLength: 1, maxLength: 2 }), 4),
    ),
    when: sometimes(conditionOf(denies), 3),
    unless: denies
      ? fc.oneof(fc.constant(undefined), sometimes(conditionOf(false)))
      : fc.constant(undefined),
  }) as fc.Arbitrary<RuleDefinition>;
}

const grants = fc.array(ruleOf(false), { maxLength: 3 });
const denials = fc.oneof(fc.constant([]), fc.array(ruleOf(true), { maxLength: 2 }));

export const state = fc.constantFrom<object>(
  { a: 1 },
  { a: { $in: [1, 2] } },
  { a: { $sameText: 'x' } },
  { a: user('team') },
  { a: 2, b: 2 },
  { $or: [{ a: 2 }, { b: 1 }] },
);

const PARTS = {
  membership: fc.constantFrom('one', 'many', 'many'),
  limit: denials,
  transitions: fc.record({ sign: state, close: state }, { requiredKeys: [] }),
  writeImpliesRead: fc.boolean(),
  declared: fc.constantFrom(DECLARED, [...DECLARED, 'A']),
  areas: fc.constantFrom<object>({ Note: 'b' }, { Note: 'b', Plan: 'b' }),
  baseAllow: grants,
  baseDeny: denials,
  childAllow: grants,
  childDeny: denials,
  customDeny: denials,
  customExtends: fc.constantFrom(undefined, undefined, 'base'),
  permission: grants,
  setting: grants,
  restrictions: denials,
  writable: fc.subarray(SUBJECTS),
  scope: fc.constantFrom<object>({ Note: 'a' }, { Note: 'id' }, { Note: 'b', Plan: 'a' }, {}),
  planActions: fc.constantFrom(ACTIONS, [...ACTIONS, 'create']),
};
const parts = fc.record(PARTS);
type Parts = typeof parts extends fc.Arbitrary<infer Value> ? Value : never;

function policyOf(own: Parts) {
  return parsePolicy({
    membership: own.membership,
    subjects: {
      Note: {
        actions: [...ACTIONS, 'create', 'close'],
        fields: own.declared,
        transitions: own.transitions,
        writeImpliesRead: own.writeImpliesRead,
      },
      Plan: { actions: own.planActions },
    },
    groups: {
      base: { allow: own.baseAllow, deny: own.baseDeny, writable: own.writable },
      child: { extends: 'base', allow: own.childAllow, deny: own.childDeny },
      custom: { extends: own.customExtends, deny: own.customDeny },
    },
    permissions: { extra: { allow: own.permission } },
    settings: { option: { allow: own.setting }, limit: { deny: own.limit } },
    scopes: { notes: own.scope, areas: own.areas },
    restrictions: own.restrictions,
  });
}

export const policy = parts.map(policyOf);

/** Two versions of a policy that differ in one part, where a missed change is most likely to hide. */
export const versions = fc
  .tuple(parts, parts, fc.constantFrom(...(Object.keys(PARTS) as (keyof Parts)[])), fc.boolean())
  .map(([first, second, key, keepRules]) => {
    const [old, next] = [first[key], second[key]];
    const appended = keepRules && Array.isArray(old) && Array.isArray(next);
    return [
      policyOf(first),
      policyOf({ ...first, [key]: appended ? [...old, ...next] : next }),
    ] as const;
  });

/** One grant or one denial with a bound, where `<` and `<=` often meet on the same number. */
const bounded = fc
  .tuple(
    fc.constantFrom('$lt', '$lte', '$gt', '$gte'),
    fc.constantFrom<unknown>(1, 2, '2.00', '10'),
    fc.boolean(),
  )
  .map(([operator, limit, denies]) => {
    const rules = [{ when: { a: { [operator]: limit } } }];
    return denies ? { allow: [{}], deny: rules } : { allow: rules, deny: [] };
  });

/** Two policies in which the group `base` has rules on one and the same action and field. */
export const rivals = fc
  .array(fc.oneof({ weight: 2, arbitrary: fc.record({ allow: grants, deny: denials }) }, bounded), {
    minLength: 2,
    maxLength: 2,
  })
  .map((groups) =>
    groups.map(({ allow, deny }) => {
      const narrow = ({ when, unless }: Partial<RuleDefinition>) => ({
        action: 'read',
        subject: 'Note',
        when,
        unless,
      });
      const base = { allow: allow.map(narrow), deny: deny.map(narrow) };
      return parsePolicy({ subjects: { Note: { actions: ['read'] } }, groups: { base } });
    }),
  );

export const member = fc.record({
  id: fc.constantFrom('x', '1'),
  attributes: fc.record({
    team: fc.constantFrom<unknown>(undefined, 1, 2, 'x', null, [1]),
    teams: fc.constantFrom<unknown>(undefined, [], [1, 'x'], 2),
  }),
});

const ids = fc.subarray(['1', '2', 'x']);
const group = fc.constantFrom(...GROUPS);
const membership = fc.oneof(
  group,
  fc.record({ group, in: fc.record({ notes: ids }) }),
  fc.record({
    group,
    in: fc.oneof(fc.record({ areas: ids }), fc.record({ notes: ids, areas: ids })),
  }),
);

/** A user, who can be given as a profile that suits each of some policies. */
export const someone = fc.record({
  member,
  group,
  memberships: fc.array(membership, { maxLength: 4 }),
  basedOn: fc.constantFrom(undefined, 'base', 'child'),
  writable: fc.subarray(SUBJECTS),
  permissions: fc.subarray(['extra']),
  settings: fc.record({ option: fc.boolean(), limit: fc.boolean() }),
  scope: fc.oneof(fc.constant(undefined), sometimes(ids)),
  allow: fc.oneof(fc.constant([]), grants),
  deny: denials,
});
type Someone = typeof someone extends fc.Arbitrary<infer Value> ? Value : never;

export function profileOf(who: Someone, ...policies: Policy[]) {
  const { member: own, memberships, basedOn, scope, allow, deny, ...rest } = who;
  const held = policies.every((one) => one.membership === 'many') ? memberships : rest.group;
  const isCustom = JSON.stringify(held).includes('custom');
  const scopes = scope && { notes: scope };
  return {
    ...own,
    ...rest,
    group: held,
    custom: { ...(isCustom && { basedOn, allow }), scopes, deny },
  };
}

const VALUES = [
  undefined,
  null,
  0,
  1,
  2,
  3,
  'x',
  'X',
  '1',
  '2.0',
  '01',
  true,
  DAY,
  '2026-01-15',
  [],
  [1, 2],
  [1, 'x'],
  {},
];
const RECORDS = VALUES.flatMap((a) =>
  [undefined, null, 1, 2, ['x', 2]].map((b) => ({ id: b ?? 'x', a, b })),
);

/** Every question about the small world. With a field, fewer records do, as no condition looks at it. */
export const QUESTIONS = [...SUBJECTS, 'all'].flatMap((subject) =>
  [...ACTIONS, 'create', 'manage'].flatMap((action) =>
    ASKED.flatMap((field, index) => {
      const isPlain = field === undefined && subject !== 'all' && action !== 'manage';
      const step = isPlain ? 1 : subject === 'all' || action === 'manage' ? 49 : 7;
      const records = RECORDS.filter((_, at) => (at + index) % step === 0);
      return [
        { action, subject, field },
        ...records.map((record) => ({ action, subject, field, record })),
      ];
    }),
  ),
);

export type Asked = (typeof QUESTIONS)[number];

export const question = fc.oneof(
  fc.constantFrom(...QUESTIONS),
  fc.constantFrom(...QUESTIONS.filter((one) => !('record' in one))),
);

/** The real answer. A question holds its own `record` and `field`, so it serves as the options. */
export function answer(ability: Ability, asked: Asked): boolean {
  return ability.allows(asked.action, asked.subject, asked);
}
