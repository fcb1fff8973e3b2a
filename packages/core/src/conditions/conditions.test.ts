import { createMongoAbility, subject } from '@casl/ability';
import { PolicyError, user } from 'rolecall';
import { describe, expect, test } from 'vitest';
import { docAbility, outcome } from '../test-support/policies.ts';

function stock(ability) {
  return createMongoAbility(JSON.parse(JSON.stringify(ability.rules)));
}

describe('operators', () => {
  test.each([
    [1, 1, 'yes'],
    [1, 2, 'no'],
    [1, '1', 'yes'],
    [{ $in: ['42'] }, 42, 'yes'],
    [1, [2, 1], 'yes'],
    [1, null, 'no'],
    [null, null, 'yes'],
    [1, undefined, 'unknown'],
    [null, undefined, 'unknown'],
    [1, Number.NaN, 'unknown'],
    [1, { id: 1 }, 'unknown'],
    [{ $ne: 1 }, 2, 'yes'],
    [{ $ne: 1 }, [1, 2], 'no'],
    [{ $ne: 1 }, null, 'yes'],
    [{ $ne: 1 }, undefined, 'unknown'],
    [{ $ne: null }, { id: 1 }, 'yes'],
    [{ $in: ['a', 'b'] }, 'b', 'yes'],
    [{ $in: [] }, 'b', 'no'],
    [{ $nin: ['a'] }, 'b', 'yes'],
    [{ $nin: ['a'] }, undefined, 'unknown'],
    [{ $lt: 5 }, 4, 'yes'],
    [{ $lt: 5 }, 5, 'no'],
    [{ $lte: 5 }, 5, 'yes'],
    [{ $gt: 5 }, 5, 'no'],
    [{ $gte: 5 }, 5, 'yes'],
    [{ $gt: 1, $lt: 3 }, 3, 'no'],
    [{ $lt: 'm' }, 'a', 'yes'],
    [{ $gte: '1.2.3' }, '1.3.0', 'yes'],
    [{ $lt: 5 }, undefined, 'unknown'],
    [{ $lt: 5 }, '4', 'yes'],
    [{ $lt: 5 }, null, 'no'],
    [{ $all: ['a', 'b'] }, ['b', 'c', 'a'], 'yes'],
    [{ $all: ['a', 'b'] }, ['a'], 'no'],
    [{ $all: ['a'] }, 'a', 'unknown'],
    [{ $size: 2 }, [1, 2], 'yes'],
    [{ $size: 0 }, undefined, 'unknown'],
    [{ $size: 0 }, null, 'no'],
    [{ $regex: '^ab', $options: 'i' }, 'ABC', 'yes'],
    [{ $regex: '^ab' }, 'ABC', 'no'],
    [{ $regex: '4' }, 4, 'unknown'],
    [{ $elemMatch: { n: 1, m: 2 } }, [{ n: 1, m: 2 }], 'yes'],
    [
      { $elemMatch: { n: 1, m: 2 } },
      [
        { n: 1, m: 1 },
        { n: 2, m: 2 },
      ],
      'no',
    ],
    [{ $elemMatch: { n: 1 } }, [{}], 'unknown'],
    [{ $elemMatch: { $gt: 1 } }, [0, 2], 'yes'],
    [{ $sameText: 'CPT' }, ' cPt\t', 'yes'],
    [{ $sameText: 'CPT' }, 'CPT2', 'no'],
    [{ $sameText: 'CPT' }, ' ', 'unknown'],
    [{ $sameText: 'CPT' }, null, 'unknown'],
    [{ $sameText: 'CPT' }, ['other'], 'unknown'],
  ])('%j on %j is %s', (test, value, expected) => {
    expect(outcome({ a: test }, { a: value })).toBe(expected);
  });

  test.each([
    [{ a: { b: 1 } }, 'yes'],
    [{ a: { b: 2 } }, 'no'],
    [{ a: {} }, 'unknown'],
    [{ a: null }, 'unknown'],
    [{ a: 'text' }, 'unknown'],
    [{ a: [{ b: 2 }, { b: 1 }] }, 'yes'],
    [{ a: [{ b: 2 }, {}] }, 'unknown'],
    [{ a: [] }, 'no'],
  ])('a path through %j is %s', (record, expected) => {
    expect(outcome({ 'a.b': 1 }, record)).toBe(expected);
  });

  test('a test that fails settles a condition whose other value is missing', () => {
    expect(outcome({ a: 1, b: 1 }, { a: 2 })).toBe('no');
    expect(outcome({ a: 1, b: 1 }, { a: 1 })).toBe('unknown');
  });

  test('$exists finds nothing through an empty list', () => {
    const ability = docAbility({ allow: [{ when: { 'approvals.by': { $exists: true } } }] });
    const records = [{ approvals: [] }, { approvals: [{}] }, { approvals: [{ by: 1 }] }];
    expect(ability.filter('read', 'Doc', records)).toEqual([{ approvals: [{ by: 1 }] }]);
  });

  test('$exists works in the two forms that fail closed', () => {
    const granted = docAbility({ allow: [{ when: { a: { $exists: true } } }] });
    const denied = docAbility({ allow: [{}], deny: [{ when: { a: { $exists: false } } }] });
    for (const ability of [granted, denied]) {
      expect(ability.filter('read', 'Doc', [{}, { a: null }, { a: 1 }])).toEqual([
        { a: null },
        { a: 1 },
      ]);
    }
  });
});

describe('dates', () => {
  const noon = '2026-03-01T12:00:00.000Z';
  test.each([
    [noon, new Date(noon), 'yes'],
    [new Date(noon), '2026-03-01T13:00:00+01:00', 'yes'],
    [noon, '2026-03-01T12:00', 'yes'],
    [{ $lt: noon }, '2026-03-01T12:30:00+01:00', 'yes'],
    [{ $lt: noon }, new Date(noon), 'no'],
    [{ $gte: '2026-03-01' }, new Date('2026-03-01T00:00:00Z'), 'yes'],
    [{ $nin: [noon] }, new Date(noon), 'no'],
    [{ $lt: noon }, undefined, 'unknown'],
    [{ $lt: noon }, new Date('never'), 'unknown'],
    [{ $lt: noon }, '03/01/2026', 'unknown'],
  ])('%j on %j is %s', (test, value, expected) => {
    expect(outcome({ at: test }, { at: value })).toBe(expected);
  });
});

describe('values from the profile', () => {
  test.each([[{}], [{ teamId: null }], [{ teamId: { $ne: 0 } }], [{ teamId: ['t1'] }]])(
    'the attributes %j give no teamId, also after JSON',
    (attributes) => {
      const when = { ownerId: user('teamId') };
      const granted = docAbility({ allow: [{ when }] }, { attributes });
      const denied = docAbility({ allow: [{}], deny: [{ when }] }, { attributes });
      for (const ability of [granted, denied, stock(granted), stock(denied)]) {
        expect(ability.can('read', 'Doc')).toBe(false);
        for (const record of [{}, { ownerId: null }, { ownerId: 't1' }]) {
          expect(ability.can('read', subject('Doc', record))).toBe(false);
        }
      }
    },
  );

  test('lists, nested attributes and limits', () => {
    const attributes = { teams: ['a', 'b'], limits: { total: 100 }, id: 'not the id' };
    expect(outcome({ team: { $in: user('teams') } }, { team: 'b' }, { attributes })).toBe('yes');
    expect(outcome({ total: { $lte: user('limits.total') } }, { total: 101 }, { attributes })).toBe(
      'no',
    );
    expect(outcome({ by: { $in: [user('id'), 'all'] } }, { by: 'u1' }, { attributes })).toBe('yes');
    expect(outcome({ team: { $nin: user('none') } }, { team: 'b' }, { attributes })).toBe(
      'unknown',
    );
    expect(outcome({ to: { $elemMatch: { id: user('none') } } }, { to: [{ id: 1 }] })).toBe(
      'unknown',
    );
  });

  test('an id matches as text or as a number', () => {
    expect(outcome({ by: user('id') }, { by: 17 }, { id: '17' })).toBe('yes');
    expect(outcome({ by: user('id') }, { by: '17' }, { id: 17 })).toBe('yes');
    expect(outcome({ by: user('id') }, { by: 17 }, { id: '017' })).toBe('no');
  });
});

describe('a condition that could be misread is refused', () => {
  const nested = (levels) => (levels === 1 ? { a: 1 } : { a: { $elemMatch: nested(levels - 1) } });
  test.each([
    [{ $nor: [{ a: 1 }, { b: 1 }] }, /"\$nor" is not supported.*use \$and, \$or or "unless"/],
    [{ a: { $not: { $eq: 1 } } }, /no operator \$not/],
    [{ a: { $inn: [1] } }, /no operator \$inn\. Valid: .*\$in,/],
    [{ a: { $elemMatch: { $where: 'x' } } }, /no operator \$where/],
    [{ a: /secret/ }, /RegExp/],
    [{ a: { $regex: /secret/ } }, /pattern as text/],
    [JSON.parse(JSON.stringify({ a: /secret/ })), /at least one test/],
    [{ a: { $regex: '(' } }, /valid pattern/],
    [{ a: { $regex: 'a', $options: 'g' } }, /\$options from i, m, s and u/],
    [{ a: { $options: 'i' } }, /needs \$regex/],
    [{ a: undefined }, /undefined is not supported/],
    [{}, /at least one test/],
    [{ a: { b: 1 } }, /when\.a\.b: .*dotted path/],
    [{ a: [1] }, /a list is not supported/],
    [{ a: { $in: 'x' } }, /expected a list/],
    [{ a: { $lt: null } }, /number, text or date/],
    [{ a: new Date('never') }, /Use text, a number/],
    [{ a: { $exists: true } }, /false in a denial/],
    [{ a: { $sameText: 'x' }, b: { $sameText: 'y' } }, /when.b.*A denial can hold one/],
    [{ a: { $elemMatch: { b: { $sameText: 'y' } } } }, /outside \$elemMatch/],
    [{ 'a.constructor': 1 }, /field name/],
    [nested(11), /limit of 10 levels/],
  ])('%j', (when, message) => {
    expect(() => docAbility({ deny: [{ when }] })).toThrow(PolicyError);
    expect(() => docAbility({ deny: [{ when }] })).toThrow(message);
  });

  test('ten levels are within the limit', () => {
    const record = (levels) => (levels === 1 ? { a: 1 } : { a: [record(levels - 1)] });
    expect(outcome(nested(10), record(10))).toBe('yes');
  });
});
