import Big from 'big.js';
import BigNumber from 'bignumber.js';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import * as fc from 'fast-check';
import { DateTime } from 'luxon';
import { user } from 'rolecall';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import { Decimal128, ObjectId } from '../test-support/orms.ts';
import { hiding, judge, mayWrite, personAbility } from '../test-support/records.ts';
import { some } from './outcome.ts';
import { oneOf } from './value-set.ts';
import { equals } from './values.ts';

const HEX = '65f0000000000000000000aa';

describe('numbers', () => {
  test.each([
    [{ $lte: 500 }, '130', 'yes'],
    [{ $lte: '500.00' }, '10000', 'no'],
    [{ $lte: '500.00' }, 99.5, 'yes'],
    [{ $lte: 500 }, '500.000000000000000001', 'no'],
    [{ $lt: 500 }, '499.999999999999999999', 'yes'],
    [{ $gt: -500 }, '-500.000000000000000001', 'no'],
    [{ $gt: '9007199254740992' }, 9007199254740993n, 'yes'],
    [{ $gt: '1e400' }, '2e400', 'yes'],
    [{ $lte: 500 }, '5e2', 'yes'],
    [{ $lt: 1 }, '.5', 'yes'],
    [{ $lte: 500 }, '0130', 'yes'],
    [500, '500.00', 'yes'],
    [500, '500.000000000000000001', 'no'],
    ['500.00', 500, 'yes'],
    ['500.00', '500', 'no'],
    ['7', '007', 'no'],
    ['007', 7, 'no'],
    [7, '007', 'unknown'],
    [7, 'seven', 'no'],
    [1000, '1,000', 'unknown'],
    [0, '', 'unknown'],
    [1, 'true', 'unknown'],
    [1, true, 'unknown'],
  ])('%o on %o is %s', (condition, value, expected) => {
    expect(judge(condition)(value)).toBe(expected);
  });

  test.each([
    '',
    ' ',
    ' 5',
    '0x10',
    '1,000',
    '$5.00',
    'NaN',
    'Infinity',
    '5 EUR',
    '.',
    true,
    Number.NaN,
    -Infinity,
    new Decimal(Number.NaN),
    new Date(0),
    Uint8Array.of(5),
    {},
  ])('%o is not known to be under a limit', (value) => {
    expect(judge({ $lte: 500 })(value)).toBe('unknown');
  });

  test.each([
    ['500,00', '10000'],
    ['$500.00', '$10,000.00'],
    ['500,00 €', '10.000,00 €'],
    ['unlimited', '10000'],
  ])('a limit of %o is not compared with %o by the alphabet', (limit, total) => {
    expect(judge({ $lte: user('limit') }, { limit })(total)).toBe('unknown');
  });

  test.each([
    [{ $lt: '10:00' }, '09:30:00', 'yes'],
    [{ $gte: '2026-03' }, '2026-02', 'no'],
    [{ $gte: '2026-03' }, '2026-03-04', 'yes'],
    [{ $gte: '2026-03' }, '2026-03-01T01:00+02:00', 'no'],
    [{ $lte: 'm' }, ' ', 'yes'],
    [{ $lte: 'm' }, 'm', 'yes'],
  ])('other text is: %o on %o is %s', (condition, value, expected) => {
    expect(judge(condition)(value)).toBe(expected);
  });
});

test.each([
  [[true, 1, 1n, '1', 'true', 'TRUE'], 'yes', 'no'],
  [[false, 0, 0n, '0', 'false', 'False'], 'no', 'yes'],
  [[2, '', 'yes', 't', 'on', {}, undefined], 'unknown', 'unknown'],
  [[null], 'no', 'no'],
])('beside a boolean, %o', (values, besideTrue, besideFalse) => {
  for (const value of values) {
    expect([judge(true)(value), judge(false)(value)]).toEqual([besideTrue, besideFalse]);
  }
});

describe('instants', () => {
  test.each([
    '2026-03-04T21:00Z',
    '2026-03-04t21z',
    '20260304T210000Z',
    '2026-03-04T21:00:00',
    '2026-03-04 21:00:00+00',
    '2026-03-04 21:00:00 UTC',
    '2026-03-04 21:00:00.000 +00:00',
    '2026-03-04 21:00:00.000400+00',
    '2026-03-05T02:30:00,0+0530',
    '2026-03-04T16:00:00-05:00[America/New_York]',
    { $date: '2026-03-04T21:00:00Z' },
  ])('%j is nine in the evening', (value) => {
    expect(judge('2026-03-04T21:00:00Z')(value)).toBe('yes');
    expect(judge({ $gt: '2026-03-04T21:00:00Z' })(value)).toBe('no');
  });

  test.each([
    '2026-02-30',
    '2026-03-04T25:00Z',
    '2026-03-04T10:00+25:00',
    '04/03/2026',
    '20260304',
    'infinity',
    1772658000000,
    new Date(Number.NaN),
    dayjs('never'),
    DateTime.fromISO('never'),
  ])('%s cannot be judged', (value) => {
    expect(judge({ $gt: '2020-01-01' })(value)).toBe('unknown');
    expect(judge('2020-01-01')(value)).toBe('unknown');
  });

  test('an invalid date is not "none"', () => {
    expect(judge(null)(new Date(Number.NaN))).toBe('unknown');
  });

  test('a day is its first instant, in UTC', () => {
    const isInTime = judge({ $lte: '2026-03-04' });
    const values = [Temporal.PlainDate.from('2026-03-04'), '2026-03-04T00:00:00.001Z'];
    expect(values.map(isInTime)).toEqual(['yes', 'no']);
  });

  const UNCLEAR = ['04/03/2026', '4.3.2026', '2026/3/4', '03/2026', 'March 4, 2026', '2026-02-30'];

  test.each(UNCLEAR)('a policy cannot have the bound %s', (bound) => {
    expect(() => judge({ $gte: bound })).toThrow('a date as 2026-03-04');
  });

  test.each([...UNCLEAR, '', 'Invalid Date', 'now', 1772658000000])(
    'a profile’s bound of %o is unknown',
    (now) => {
      for (const operator of ['$gt', '$lt']) {
        expect(judge({ [operator]: user('now') }, { now })('2026-03-04T08:00:00Z')).toBe('unknown');
      }
    },
  );
});

describe('ids', () => {
  test.each([
    [7, [7, '7', 7n], [8, '07', 'u7', 8n]],
    [7n, [7, '7', 7n], [70]],
    [9007199254740993n, ['9007199254740993', 9007199254740993n], [9007199254740992n, 2 ** 53]],
    [new ObjectId(HEX), [HEX, new ObjectId(HEX), { $oid: HEX }], [new ObjectId()]],
  ])('%s, as a user and in a scope', (id, same, others) => {
    const custom = { basedOn: 'staff', scopes: { owners: [id] } };
    const records = [...same, ...others].map((owner) => ({ owner }));
    for (const ability of [
      personAbility({ allow: [{ when: { owner: user('id') } }] }, { id }),
      personAbility({}, { group: 'custom', custom }),
    ]) {
      expect(ability.filter('read', 'Person', records).map(({ owner }) => owner)).toEqual(same);
    }
  });

  test('a number that has lost digits could be anybody’s', () => {
    expect(judge('9007199254740992')(2 ** 53)).toBe('unknown');
    expect(judge('9007199254740991')(2 ** 53 - 1)).toBe('yes');
  });

  test.each([1.5, 2 ** 53, true, ' ', {}])('%o is no id', (id) => {
    expect(() => personAbility({}, { id })).toThrow('text or a whole number');
  });
});

const DECIMALS = [Decimal, Big, BigNumber, Decimal128];

function spellCents(cents) {
  const text = (cents / 100).toFixed(2);
  const whole = cents % 100 === 0 ? [BigInt(cents / 100)] : [];
  const objects = DECIMALS.map((Class) => new Class(text));
  return [cents / 100, text, `${text}00`, { $numberDecimal: text }, ...objects, ...whole];
}

function spellInstant(time) {
  const date = new Date(time);
  const instant = Temporal.Instant.fromEpochMilliseconds(time);
  const zoned = DateTime.fromMillis(time, { zone: 'Asia/Kolkata' });
  const sql = date.toISOString().replace('T', ' ').replace('Z', '+00');
  const objects = [date, dayjs(time), zoned, instant, instant.toZonedDateTimeISO('America/Lima')];
  return [...objects, date.toISOString(), sql, zoned.toISO(), zoned.toSQL()];
}

const RIGHT = {
  $lt: (a, b) => a < b,
  $lte: (a, b) => a <= b,
  $gt: (a, b) => a > b,
  $gte: (a, b) => a >= b,
  $eq: (a, b) => a === b,
  $ne: (a, b) => a !== b,
};

describe.each([
  ['number', spellCents, fc.constantFrom(-1050, -1, 0, 1, 9950, 50_000, 50_001, 1_000_000)],
  ['instant', spellInstant, fc.constantFrom(-1, 0, 1, 13 * 3600_000).map((n) => n + 1772611200000)],
])('every spelling of a %s', (kind, spell, values) => {
  const options = { seed: 11, numRuns: 150 };

  test('gives the same answer, in a record and in a profile', async () => {
    const operators = fc.constantFrom(...Object.keys(RIGHT));
    const agrees = fc.property(values, values, operators, fc.nat(), (a, b, operator, pick) => {
      // Two texts are equal only to the letter, and a Decimal in a profile is held as text.
      const isExact = kind === 'number' && ['$eq', '$ne'].includes(operator);
      const bounds = isExact ? [b / 100] : spell(b);
      const outcome = judge({ [operator]: user('b') }, { b: bounds[pick % bounds.length] });
      expect(new Set(spell(a).map(outcome))).toEqual(
        new Set([RIGHT[operator](a, b) ? 'yes' : 'no']),
      );
    });
    await fc.assert(agrees, options);
  });

  test('is the same value in a write', async () => {
    const ability = hiding('value');
    const agrees = fc.property(values, values, (a, b) => {
      const before = { value: spell(a)[0] };
      const answers = spell(b).map((value) => mayWrite(ability, before, { value }));
      expect(new Set(answers)).toEqual(new Set([a === b]));
    });
    await fc.assert(agrees, options);
  });
});

test('oneOf agrees with equals', async () => {
  const scalars = [
    null,
    true,
    false,
    0,
    1,
    7,
    1.5,
    2 ** 53,
    '',
    ' ',
    '0',
    '1',
    '7',
    '007',
    '7.0',
    '1.50',
    'true',
    'a',
    'b',
    HEX,
    '0x7',
    '9007199254740993',
    '2026-03-04',
    '2026-03-04T01:00+01:00',
    '2026-03-05',
    '1772582400000',
  ];
  const others = [undefined, Number.NaN, 7n, 9007199254740993n, new Decimal('1.5'), {}, []];
  const dates = [new Date('2026-03-04'), new Date(Number.NaN), new ObjectId(HEX)];
  const listOf = (items) => fc.array(fc.constantFrom(...items), { minLength: 1, maxLength: 12 });
  const texts = scalars.filter((value) => typeof value === 'string' && !value.includes('-'));
  const agrees = fc.property(fc.oneof(listOf(scalars), listOf(texts)), (list) => {
    const values = [...scalars, ...others, ...dates];
    expect(values.map(oneOf(list))).toEqual(
      values.map((value) => some(list, (operand) => equals(value, operand))),
    );
  });
  await fc.assert(agrees, { seed: 11, numRuns: 400 });
});
