// What docs/from-casl.md says of a written policy. The core tests stock CASL's side of its table.
import { Ability, createMongoAbility, subject } from '@casl/ability';
import { PolicyError, parsePolicy } from 'rolecall';
import { beforeEach, describe, expect, test, vi } from 'vitest';

const read = (rest = {}) => ({ action: 'read', subject: 'Doc', ...rest });

function abilityOf(a, { group = 'a', b = {}, Doc = {} } = {}) {
  return parsePolicy({
    membership: Array.isArray(group) ? 'many' : 'one',
    scopes: { teams: { Doc: 'team' } },
    subjects: { Doc },
    groups: { a, b },
  }).abilityFor({ id: 1, group });
}

beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));

describe('a written policy', () => {
  const denying = (rule) => ({ deny: [read(rule)], allow: [read()] });
  const granting = (when) => ({ allow: [read({ when })] });

  test.each([
    ['a denial on a field that was not loaded', denying({ when: { a: 1 } }), {}],
    ['$ne on a missing value', granting({ a: { $ne: 1 } }), {}],
    ['$nin on a missing value', granting({ a: { $nin: [1] } }), {}],
    ['$lt on a missing value', granting({ a: { $lt: 1 } }), {}],
    ['a grant after a denial', denying({}), {}],
    ['a part of a denied field', denying({ fields: ['address'] }), {}],
    ['a later Date', granting({ a: { $lt: '2020-01-01' } }), { a: new Date('2030-01-01') }],
    ['a denial with $or', denying({ when: { $or: [{ a: 1 }] } }), { a: 1 }],
  ])('denies %s', (_, group, record) => {
    expect(abilityOf(group).allows('read', 'Doc', { record, field: 'address.city' })).toBe(false);
  });

  test('names the field that was not loaded', () => {
    const ability = abilityOf(denying({ when: { secret: true } }));
    expect(ability.explain('read', 'Doc', { record: {} }).reason).toContain('secret');
  });

  test.each([
    { when: { a: { $inn: [1] } } },
    { action: 'raed' },
    { subject: 'Dco' },
    { subject: class Doc {} },
    { fields: ['address.*'] },
  ])('refuses %j', (rule) => {
    expect(() => abilityOf(denying(rule))).toThrow(PolicyError);
  });

  test('denies what is not declared, under manage and all', () => {
    const admin = abilityOf({ allow: [{ action: 'manage', subject: 'all' }] });
    expect([admin.can('read', 'Doc'), admin.can('fly', 'Doc'), admin.can('read', 'Other')]).toEqual(
      [true, false, false],
    );
  });

  test('grants read with update, unless the subject says not to', () => {
    const reads = (Doc) =>
      abilityOf({ allow: [read({ action: 'update' })] }, { Doc }).can('read', 'Doc');
    expect([{}, { writeImpliesRead: false }].map(reads)).toEqual([true, false]);
    expect(createMongoAbility([read({ action: 'update' })]).can('read', 'Doc')).toBe(false);
  });

  test('has an ability that is CASL’s, and immutable', () => {
    expect(abilityOf({})).toBeInstanceOf(Ability);
    expect(() => abilityOf({}).update([])).toThrow('immutable');
  });
});

describe('ability.rules gives less than the ability for', () => {
  const unless = (test) => abilityOf({ allow: [read()], deny: [read({ unless: { a: test } })] });
  const twoGroups = (first, second) =>
    abilityOf(
      { allow: [read()], deny: [read({ when: first })] },
      { group: ['a', 'b'], b: { allow: [read()], deny: [read({ when: second })] } },
    );
  const names = 'abcdefghi'.split('');
  const each = (value) => Object.fromEntries(names.map((name) => [name, value]));
  const manyOf = (value) =>
    Object.fromEntries(Array.from({ length: 17 }, (_, index) => [`f${index}`, value]));
  const inTeam = (id) => ({ group: 'a', in: { teams: [id] } });

  test.each([
    [
      'one operator twice',
      () =>
        abilityOf({
          allow: [read({ when: { $and: [{ a: { $regex: 'x' } }, { a: { $regex: 'y' } }] } })],
        }),
      [{ a: 'xy' }],
    ],
    [
      'a long bound',
      () => abilityOf({ allow: [read({ when: { a: { $lt: '5.000000000000000000001' } } })] }),
      [{ a: 1 }],
    ],
    ['unless with $regex', () => unless({ $regex: '^x' }), [{ a: 'x' }]],
    ['unless with $sameText', () => unless({ $sameText: 'x' }), [{ a: 'x' }]],
    ['unless with $all', () => unless({ $all: [1] }), [{ a: [1] }]],
    ['unless with $size', () => unless({ $size: 1 }), [{ a: [1] }]],
    ['unless with $elemMatch', () => unless({ $elemMatch: { b: 1 } }), [{ a: [{ b: 1 }] }]],
    [
      'a rule of more than 256',
      () =>
        abilityOf({
          allow: [read()],
          deny: [read({ unless: { $or: names.map((name) => ({ [name]: { $lt: 5 } })) } })],
        }),
      [each(1)],
    ],
    [
      'two groups that deny by a pattern',
      () => twoGroups({ a: { $regex: 'x' } }, { b: { $regex: 'x' } }),
      [
        { a: 'x', b: 'y' },
        { a: 'y', b: 'x' },
      ],
    ],
    [
      'two groups that deny by many fields',
      () => twoGroups(manyOf(1), manyOf(2)),
      [manyOf(1), manyOf(2)],
    ],
    [
      'two groups that deny by a bound, on a list',
      () => twoGroups({ a: { $gt: 5 } }, { a: { $gt: 6 } }),
      [{ a: [1] }],
    ],
  ])('%s', (_, make, records) => {
    const ability = make();
    const answersOf = (asked) => records.map((record) => asked.can('read', subject('Doc', record)));
    expect(answersOf(ability)).not.toContain(false);
    expect(answersOf(createMongoAbility(ability.rules))).toContain(false);
  });

  test('a list in several places', () => {
    const ability = abilityOf(
      { allow: [read({ action: 'update' })] },
      { group: [inTeam('t1'), inTeam('t2')] },
    );
    const record = subject('Doc', { team: ['t1'] });
    const stock = createMongoAbility(ability.rules);
    expect([
      ability.can('update', record),
      stock.can('update', record),
      stock.can('read', record),
    ]).toEqual([true, false, true]);
  });

  test('manage', () => {
    const ability = abilityOf({ allow: [read({ action: 'manage' })] });
    const stock = createMongoAbility(ability.rules);
    expect([
      ability.can('manage', 'Doc'),
      stock.can('manage', 'Doc'),
      stock.can('delete', 'Doc'),
    ]).toEqual([true, false, true]);
  });
});

test('in ability.rules, a list position also matches a name', () => {
  const { rules } = abilityOf({ allow: [read()], deny: [read({ fields: ['items.price'] })] });
  expect(createMongoAbility(rules).can('read', 'Doc', 'items.sale.price')).toBe(false);
});
