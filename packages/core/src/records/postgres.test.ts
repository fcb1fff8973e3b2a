import { PGlite, types } from '@electric-sql/pglite';
import { user } from 'rolecall';
import { beforeAll, describe, expect, test } from 'vitest';
import { hiding, mayWrite, personAbility } from '../test-support/records.ts';

const SEED = `
  SET TIME ZONE 'Asia/Kolkata';
  CREATE TABLE people (
    name text, owner bigint, total numeric, fee money, locked boolean, flag smallint,
    expires timestamptz, details jsonb, tags text[], photo bytea
  );
  INSERT INTO people VALUES
    ('a', 7, 99.50, 99.50, true, 1, '2026-03-04 08:00+00', '{"level": 1, "pin": "1"}', '{x}', 'a'),
    ('b', 9007199254740993, 10000, 10000, false, 0, '2026-03-04 22:00:00.000123+00', '{"level": "2"}', '{}', 'b'),
    ('c', 9007199254740992, 500.000000000000000001, 500, NULL, NULL, NULL, NULL, NULL, NULL);
`;

// Drivers differ in what they parse: `pg` leaves a bigint as text, and some ORMs a timestamp.
const asText = { [types.INT8]: String, [types.TIMESTAMPTZ]: String };
const rows = {};

beforeAll(async () => {
  const database = new PGlite();
  await database.exec(SEED);
  const select = async (parsers) =>
    (await database.query('SELECT * FROM people ORDER BY name', [], { parsers })).rows;
  rows.parsed = await select({});
  rows.again = await select({});
  rows.text = await select(asText);
  const { rows: json } = await database.query('SELECT json_agg(people) AS all FROM people');
  rows.json = json[0].all;
  await database.close();
});

function kept(records, rules) {
  const attributes = { limit: '500.00', fee: '$500.00', now: '2026-03-04 21:00:00+00' };
  const ability = personAbility(rules, { attributes });
  const names = ability.filter('read', 'Person', records).map(({ name }) => name);
  return names.join('');
}

test('the driver gives what these tests are about', () => {
  const { owner, total, fee, expires } = rows.parsed[1];
  expect([owner, total, fee, expires]).toEqual([
    9007199254740993n,
    '10000',
    '$10,000.00',
    new Date('2026-03-04T22:00Z'),
  ]);
  expect(rows.text[1].expires).toBe('2026-03-05 03:30:00.000123+05:30');
});

describe.each(['parsed', 'text'])('rows, %s', (form) => {
  test.each([
    [{ total: { $lte: user('limit') } }, 'a', 'bc'],
    [{ total: 99.5 }, 'a', 'bc'],
    [{ fee: { $lte: user('fee') } }, '', ''],
    [{ owner: user('id') }, 'a', 'bc'],
    [{ owner: '9007199254740993' }, 'b', 'ac'],
    [{ locked: true }, 'a', 'bc'],
    [{ flag: true }, 'a', 'bc'],
    [{ expires: { $gt: user('now') } }, 'b', 'ac'],
    [{ 'details.level': { $gte: 2 } }, 'b', 'a'],
    [{ tags: 'x' }, 'a', 'bc'],
  ])('%j grants "%s", and as a denial leaves "%s"', (when, granted, left) => {
    expect(kept(rows[form], { allow: [{ when }] })).toBe(granted);
    expect(kept(rows[form], { deny: [{ when }] })).toBe(left);
  });

  test('a row that is read again has not changed, and another row has', () => {
    const fields = ['owner', 'total', 'locked', 'expires', 'details', 'tags', 'photo'];
    const [a, b] = rows[form];
    expect(mayWrite(hiding(...fields), rows.again[1], { ...b, name: 'z' })).toBe(true);
    const mayChange = (field) => mayWrite(hiding(field), a, { ...a, [field]: b[field] });
    expect(fields.filter(mayChange)).toEqual([]);
  });
});

test('a row that has been through JSON has not changed', () => {
  const ability = hiding('owner', 'total', 'expires', 'details');
  expect(mayWrite(ability, rows.parsed[0], rows.json[0])).toBe(true);
});

test('a part of a JSON column can be hidden', () => {
  expect(hiding('details.pin').redact('Person', rows.parsed[0]).details).toEqual({ level: 1 });
});
