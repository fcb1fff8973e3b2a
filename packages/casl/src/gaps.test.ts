import { caslGapOf } from '@rolecall/core/internal';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { can, cannot, VERSIONS, wrap } from './test-support/casl.ts';

let warn;
beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
});
const flagged = () => warn.mock.calls.map(([message]) => /has no "(.*?)"/.exec(message)[1]);

describe.each(VERSIONS)('on %s', (_, casl) => {
  const deny = (conditions) => cannot('read', { conditions });
  const abilityOf = (rules) => wrap(casl.createMongoAbility(rules)).ability;
  const secret = [can('read'), deny({ secret: true })];

  test('an "allowed" that came from a missing field stands, and is flagged once', () => {
    const ability = abilityOf(secret);
    expect(ability.filter('read', 'Post', [{ id: 1 }, { id: 2 }])).toHaveLength(2);
    expect(warn.mock.calls).toEqual([
      [
        'Rolecall: CASL allowed "read" on a record of Post only because it has no "secret", which a denial tests. Load that field, or set it to null where it has no value.',
      ],
    ]);
    expect(caslGapOf(ability, { action: 'read', subject: 'Post', record: {} })).toEqual({
      missing: 'secret',
      denial: { action: 'read', subject: 'Post', inverted: true, conditions: { secret: true } },
    });
  });

  test.each([
    [
      'a nested field',
      [can('read'), deny({ 'author.banned': true })],
      { author: {} },
      ['author.banned'],
    ],
    ['a field of a row', [can('read'), deny({ 'rows.held': true })], { rows: [{}] }, ['rows.held']],
    [
      'one of two tests, where the other holds',
      [can('read'), deny({ a: 1, b: 1 })],
      { b: 1 },
      ['a'],
    ],
    ['one of two tests, where the other fails', [can('read'), deny({ a: 1, b: 1 })], { b: 2 }, []],
    [
      'a field under $elemMatch',
      [can('read'), deny({ rows: { $elemMatch: { held: true } } })],
      { rows: [{}] },
      ['rows.held'],
    ],
    [
      'a whole item under $elemMatch',
      [can('read'), deny({ rows: { $elemMatch: { $eq: 1 } } })],
      { rows: [{}] },
      [],
    ],
    ['a field that is there', secret, { secret: false }, []],
    ['null', secret, { secret: null }, []],
    ['a field beneath null', [can('read'), deny({ 'author.banned': true })], { author: null }, []],
    ['a denial that the grant outranks', secret.toReversed(), {}, []],
    [
      'a denial that asks whether the field exists',
      [can('read'), deny({ at: { $exists: true } })],
      {},
      [],
    ],
    ['a record that is denied anyway', [deny({ secret: true })], {}, []],
  ])('%s', (_, rules, record, expected) => {
    abilityOf(rules).allows('read', 'Post', { record });
    expect(flagged()).toEqual(expected);
  });

  test('CASL’s own can is watched too, and a question about no record is not', () => {
    const ability = abilityOf(secret);
    expect([ability.can('read', 'Post'), ability.allows('read', 'Post'), flagged()]).toEqual([
      true,
      true,
      [],
    ]);
    ability.can('read', casl.subject('Post', {}));
    expect(flagged()).toEqual(['secret']);
  });

  test('so is a field that redact lets through', () => {
    const ability = abilityOf([can('read'), { ...deny({ private: true }), fields: ['pay'] }]);
    expect([ability.redact('Post', { pay: 1 }), flagged()]).toEqual([{ pay: 1 }, ['private']]);
  });

  test('so is a condition that is a function', () => {
    const Ability = casl.PureAbility ?? casl.Ability;
    const own = new Ability([can('read'), deny((post) => post.secret)], {
      conditionsMatcher: (test) => test,
    });
    wrap(own).ability.allows('read', 'Post', { record: {} });
    expect(flagged()).toEqual(['secret']);
  });

  test('a test that CASL would never have reached breaks nothing', () => {
    const conditionsMatcher = casl.buildMongoQueryMatcher(
      { $long: { type: 'field' } },
      { long: ({ field }, record) => record[field].length > 9 },
    );
    const long = { title: { $long: true } };
    const rules = [can('read', { conditions: long }), can('read'), deny({ kind: 'a', ...long })];
    const { ability } = wrap(casl.createMongoAbility(rules, { conditionsMatcher }));
    expect([ability.redact('Post', { title: null }), flagged()]).toEqual([
      { title: null },
      ['kind'],
    ]);
  });

  test('production flags nothing', () => {
    vi.stubEnv('NODE_ENV', 'production');
    expect([abilityOf(secret).allows('read', 'Post', { record: {} }), flagged()]).toEqual([
      true,
      [],
    ]);
  });
});
