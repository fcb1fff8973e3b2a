import { createMongoAbility, subject } from '@casl/ability';
import { PolicyError, parsePolicy, user } from 'rolecall';
import { describe, expect, test, vi } from 'vitest';
import { docAbility, outcome } from '../test-support/policies.ts';

describe('$or and $and', () => {
  test.each([
    [{ a: 1, b: 0 }, 'yes', 'no'],
    [{ a: 1, b: 1 }, 'yes', 'yes'],
    [{ a: 0, b: 0 }, 'no', 'no'],
    [{ a: 1 }, 'yes', 'unknown'],
    [{ a: 0 }, 'unknown', 'no'],
    [{}, 'unknown', 'unknown'],
  ])('on %j they are %s and %s', (record, or, and) => {
    const parts = [{ a: 1 }, { b: 1 }];
    expect([outcome({ $or: parts }, record), outcome({ $and: parts }, record)]).toEqual([or, and]);
  });

  test('they nest, stand beside fields, and work on items', () => {
    const when = { c: 1, $or: [{ a: 1 }, { $and: [{ b: { $gt: 1 } }, { b: { $gt: 2 } }] }] };
    const records = [
      { a: 1, c: 1 },
      { a: 0, b: 3, c: 1 },
      { a: 0, b: 2, c: 1 },
      { a: 1, c: 0 },
    ];
    expect(records.map((record) => outcome(when, record))).toEqual(['yes', 'yes', 'no', 'no']);
    const onItem = { to: { $elemMatch: { n: 1, $or: [{ a: 1 }, { b: 1 }] } } };
    expect(outcome(onItem, { to: [{ n: 1, a: 0, b: 1 }] })).toBe('yes');
    expect(
      outcome(onItem, {
        to: [
          { n: 1, a: 0, b: 0 },
          { n: 0, a: 1, b: 1 },
        ],
      }),
    ).toBe('no');
  });

  test('an alternative that needs a value which the profile lacks leaves the others', () => {
    const when = { $or: [{ team: user('team') }, { by: user('id') }] };
    expect(outcome(when, { team: 't', by: 'u1' })).toBe('yes');
    expect(outcome(when, { team: 't', by: 'u2' })).toBe('unknown');
  });

  test('they may expand to 1,000 alternatives', () => {
    const tens = (field) => ({ $or: Array.from({ length: 10 }, (_, n) => ({ [field]: n })) });
    const $and = ['a', 'b', 'c'].map(tens);
    expect(outcome({ $and }, { a: 9, b: 0, c: 5 })).toBe('yes');
    for (const when of [{ $and: Array(50).fill(tens('a')) }, { $or: [{ $and }, { d: 1 }] }]) {
      expect(() => docAbility({ allow: [{ when }] })).toThrow(/limit of 1,000 alternatives/);
    }
    expect(() => docAbility({ allow: Array(11).fill({ when: { $and } }) })).toThrow(/10,000 rules/);
  });

  test.each([
    [{ $or: [] }],
    [{ $and: [] }],
    [{ $or: { a: 1 } }],
    [{ $or: [{}] }],
    [{ a: { $or: [] } }],
  ])('%j is refused', (when) => {
    expect(() => docAbility({ allow: [{ when }] })).toThrow(PolicyError);
  });
});

describe('unless', () => {
  const attributes = { sites: ['north'] };
  const unless = { $or: [{ staff: user('id') }, { site: { $in: user('sites') } }] };

  test.each([
    [{ staff: ['u1'], site: 'south' }, true],
    [{ staff: [], site: 'north' }, true],
    [{ staff: ['u1'] }, true],
    [{ staff: ['u2'], site: 'south' }, false],
    [{ staff: ['u2'], site: null }, false],
    [{ staff: ['u2'] }, false],
    [{}, false],
  ])('%j is spared: %s, in stock CASL too', (record, allowed) => {
    const ability = docAbility({ allow: [{}], deny: [{ unless }] }, { attributes });
    expect(ability.allows('read', 'Doc', { record })).toBe(allowed);
    expect(createMongoAbility(ability.rules).can('read', subject('Doc', record))).toBe(allowed);
  });

  test('a value that the profile lacks spares nothing', () => {
    const ability = docAbility({ allow: [{}], deny: [{ unless }] });
    expect(
      ability.filter('read', 'Doc', [{ staff: 'u2', site: 'north' }, { staff: 'u1' }]),
    ).toEqual([{ staff: 'u1' }]);
    const onItem = { to: { $elemMatch: { ok: true, site: user('site') } } };
    const strict = docAbility({ allow: [{}], deny: [{ unless: onItem }] });
    expect(strict.allows('read', 'Doc', { record: { to: [{ ok: true, site: 'x' }] } })).toBe(false);
    expect(strict.allows('read', 'Doc')).toBe(false);
  });

  test('it narrows `when`, and all of its tests must hold', () => {
    const deny = [{ when: { secret: true }, unless: { a: { $lt: 5 }, b: { $exists: true } } }];
    const ability = docAbility({ allow: [{}], deny });
    const records = [
      { secret: false },
      { secret: true, a: 4, b: 0 },
      { secret: true, a: 5, b: 0 },
      { secret: true, a: null, b: 0 },
      { secret: true, a: 4 },
    ];
    expect(ability.filter('read', 'Doc', records)).toEqual(records.slice(0, 2));
    const stock = createMongoAbility(ability.rules);
    expect(records.filter((own) => stock.can('read', subject('Doc', own)))).toEqual(
      records.slice(0, 2),
    );
  });

  test('it is kept in a profile, and refused in a grant', () => {
    const deny = [{ action: 'read', subject: 'Doc', unless: { a: 1 } }];
    expect(docAbility({}, { custom: { deny } }).profile.custom.deny).toEqual(deny);
    expect(() => docAbility({ allow: [{ unless }] })).toThrow(/unless: only a denial/);
  });
});

test('`$all` of nothing grants nothing', () => {
  const attributes = { needs: [] };
  expect(outcome({ has: { $all: user('needs') } }, { has: ['a'] }, { attributes })).toBe('unknown');
  expect(outcome({ has: { $all: [] } }, { has: ['a'] })).toBe('unknown');
  const unless = { has: { $all: user('needs') } };
  const ability = docAbility({ allow: [{}], deny: [{ unless }] }, { attributes });
  expect(ability.allows('read', 'Doc', { record: { has: ['a'] } })).toBe(false);
});

test.each([
  [
    { onwerId: 1 },
    'Doc',
    /groups\.a\.allow\[0\] tests an unknown Doc field "onwerId"\. Valid: ownerId/,
  ],
  [{ $or: [{ ownerId: 1 }, { 'vendor.taxid': 1 }] }, 'Doc', /"vendor\.taxid"/],
  [{ ownerId: 1, 'vendor.taxId': 1, 'items.0.price': 1 }, 'Doc', undefined],
  [{ anything: 1 }, 'Tag', undefined],
  [{ ownerId: 1 }, 'all', undefined],
])('the condition %j on %s warns of %s', (when, on, message) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  parsePolicy({
    subjects: {
      Doc: { fields: ['ownerId', 'vendor.taxId', 'items'] },
      Box: { fields: ['id'] },
      Tag: {},
    },
    groups: { a: { allow: [{ action: 'read', subject: on, when }] } },
  });
  expect(warn.mock.calls).toEqual(message ? [[expect.stringMatching(message)]] : []);
});
