import * as fc from 'fast-check';
import { type Ability, parsePolicy, type RuleDefinition, user } from 'rolecall';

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
];
export const GROUPS = ['base', 'child', 'custom'];

const DAY = '2026-01-01';
const value = fc.constantFrom<unknown>(1, 2, 'x', null, DAY, `${DAY}T00:00:00Z`);
const operand = fc.oneof(value, value, fc.constantFrom(user('id'), user('team')));
const list = fc.oneof(
  { weight: 4, arbitrary: fc.array(operand, { maxLength: 3 }) },
  fc.constantFrom(user('teams'), user('team')),
);
const bound = fc.constantFrom<unknown>(1, 2, 3, DAY, '2026-02-01', user('team'));

function testOf(denies: boolean) {
  const keyed = (keys: string[], of: fc.Arbitrary<unknown>) =>
    fc.tuple(fc.constantFrom(...keys), of).map(([key, one]) => ({ [key]: one }));
  return fc.oneof(
    { weight: 3, arbitrary: keyed(['$eq', '$ne'], operand) },
    { weight: 3, arbitrary: keyed(['$in', '$in', '$nin', '$all'], list) },
    { weight: 2, arbitrary: keyed(['$lt', '$lte', '$gt', '$gte'], bound) },
    fc.constantFrom<object>(
      { $exists: !denies },
      { $sameText: 'X' },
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

function ruleOf(denies: boolean) {
  const test = testOf(denies);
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
    when: sometimes(
      fc.oneof(
        { weight: 3, arbitrary: fc.record({ a: test }) },
        fc.record({ a: test, b: test }),
        fc.record({ b: test }),
      ),
      4,
    ),
  }) as fc.Arbitrary<RuleDefinition>;
}

const grants = fc.array(ruleOf(false), { maxLength: 3 });
const denials = fc.oneof(fc.constant([]), fc.array(ruleOf(true), { maxLength: 2 }));

const PARTS = {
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
    subjects: {
      Note: { actions: ACTIONS, fields: DECLARED },
      Plan: { actions: own.planActions },
    },
    groups: {
      base: { allow: own.baseAllow, deny: own.baseDeny, writable: own.writable },
      child: { extends: 'base', allow: own.childAllow, deny: own.childDeny },
      custom: { extends: own.customExtends, deny: own.customDeny },
    },
    permissions: { extra: { allow: own.permission } },
    settings: { option: { allow: own.setting } },
    scopes: { notes: own.scope },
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
  .tuple(fc.constantFrom('$lt', '$lte', '$gt', '$gte'), fc.constantFrom(1, 2), fc.boolean())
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
      const narrow = ({ when }: Partial<RuleDefinition>) => ({
        action: 'read',
        subject: 'Note',
        when,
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

export const profile = fc
  .record({
    member,
    group: fc.constantFrom(...GROUPS),
    basedOn: fc.constantFrom(undefined, 'base', 'child'),
    writable: fc.subarray(SUBJECTS),
    permissions: fc.subarray(['extra']),
    settings: fc.record({ option: fc.boolean() }),
    ids: sometimes(fc.subarray(['1', '2', 'x'])),
    allow: fc.oneof(fc.constant([]), grants),
    deny: denials,
  })
  .map(({ member: who, basedOn, ids, allow, deny, ...rest }) => ({
    ...who,
    ...rest,
    custom: {
      ...(rest.group === 'custom' && { basedOn, allow }),
      ...(ids && { scopes: { notes: ids } }),
      deny,
    },
  }));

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
  DAY,
  '2026-01-15',
  [],
  [1, 2],
  [1, 'x'],
  {},
];
const RECORDS = VALUES.flatMap((a) =>
  [undefined, null, 1, 2, 'x'].map((b) => ({ id: b ?? 'x', a, b })),
);

/** Every question about the small world. */
export const QUESTIONS = SUBJECTS.flatMap((subject) =>
  [...ACTIONS, 'create'].flatMap((action) =>
    ASKED.flatMap((field) => [
      { action, subject, field },
      ...RECORDS.map((record) => ({ action, subject, field, record })),
    ]),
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
