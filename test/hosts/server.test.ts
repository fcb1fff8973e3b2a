import { createRequire } from 'node:module';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { installFixture } from './test-support/project.ts';
import { run, start } from './test-support/run.ts';

const INSURANCE =
  'Insurance contracts are read-only. They are maintained by the practice management system.';
const SCOPE = 'Your access is limited to certain students.';
const EVERY_ID = 'c1 c2 c3 c4 c5 c6 c7 c8 c9';
const idsOf = (rows) => rows.map(({ id }) => id).join(' ');

let project;
beforeAll(async () => {
  project = await installFixture('server', 'npm', inject('oldestNode'));
  await run(project, 'npm', 'run', 'build');
});

describe('over HTTP, on Node 20.19', () => {
  let server;
  beforeAll(async () => {
    server = await start(project, 'node', 'dist/server.js');
  });
  afterAll(() => server?.stop());

  async function ask(user: string, line: string, body?: unknown) {
    const [method, path] = line.split(' ');
    const headers = { authorization: `Bearer ${user}` };
    const response = await fetch(server.url + path, {
      method,
      headers,
      body: JSON.stringify(body),
    });
    return { status: response.status, body: await response.json() };
  }
  const refusal = (reason) => ({ status: 403, body: { reason } });

  test.each([
    ['administrator', '/contracts', EVERY_ID],
    ['administrator', '/contracts?editable', 'c2 c3 c5 c9'],
    ['customNamedStudents', '/contracts', 'c1 c2 c4 c5 c6 c8'],
    ['clerkWithoutRates', '/contracts?editable', 'c2 c5'],
  ])('%s lists %s', async (user, path, ids) => {
    expect(idsOf((await ask(user, `GET ${path}`)).body)).toBe(ids);
  });

  test('a hidden field leaves the server neither alone nor in a list', async () => {
    const withoutRate = {
      id: 'c1',
      name: 'Insured',
      studentId: 'student-1',
      fundingSource: { id: 'insurer', name: 'Acme Health', fundingType: 'insurance' },
      startDate: '2026-01-01',
      endDate: '2026-12-31',
    };
    expect((await ask('bcba', 'GET /contracts/c1')).body).toEqual({ ...withoutRate, rate: 120 });
    expect((await ask('customFieldLimits', 'GET /contracts/c1')).body).toEqual(withoutRate);
    expect((await ask('customFieldLimits', 'GET /contracts')).body[0]).toEqual(withoutRate);
  });

  test('a denied read is a 403 with the reason', async () => {
    expect(await ask('customNamedStudents', 'GET /contracts/c3')).toEqual(refusal(SCOPE));
    expect(await ask('nobody', 'GET /contracts')).toEqual(
      refusal('The Custom group cannot read Contracts.'),
    );
    expect((await ask('stranger', 'GET /contracts')).status).toBe(401);
  });

  test.each([
    [
      'a group that only reads',
      'bcba',
      'c2',
      { rate: 1 },
      'The BCBA group cannot update Contracts.',
    ],
    ['an insurance contract', 'administrator', 'c1', { rate: 1 }, INSURANCE],
    ['leaving insurance', 'administrator', 'c1', { fundingSource: { id: 'family' } }, INSURANCE],
    [
      'entering insurance, whatever type the request gives it',
      'administrator',
      'c2',
      { fundingSource: { id: 'insurer', fundingType: 'private' } },
      INSURANCE,
    ],
    [
      'no funding source',
      'administrator',
      'c8',
      { rate: 1 },
      `This record’s funding type (fundingSource.fundingType) is missing or not valid. ${INSURANCE}`,
    ],
    ['leaving the scope', 'clerkWithoutRates', 'c2', { studentId: 'student-3' }, SCOPE],
    [
      'a read-only field',
      'clerkWithoutRates',
      'c2',
      { startDate: '2026-05-01' },
      'You cannot update the start date of Contracts.',
    ],
    [
      'a hidden field',
      'clerkWithoutRates',
      'c2',
      { rate: 1 },
      'You cannot read the rate of Contracts.',
    ],
    [
      'a hidden field, with its own value',
      'clerkWithoutRates',
      'c2',
      { rate: 95 },
      'You cannot read the rate of Contracts.',
    ],
  ])('an update is refused, and nothing saved: %s', async (_, user, id, changes, reason) => {
    const before = await ask('administrator', `GET /contracts/${id}`);
    expect(await ask(user, `PATCH /contracts/${id}`, changes)).toEqual(refusal(reason));
    expect(await ask('administrator', `GET /contracts/${id}`)).toEqual(before);
  });

  test('a malformed change is a 400', async () => {
    for (const body of [
      undefined,
      { id: 'c1' },
      { rate: '1' },
      { fundingSource: { id: 'gone' } },
    ]) {
      expect((await ask('administrator', 'PATCH /contracts/c2', body)).status).toBe(400);
    }
  });

  test('an allowed update is saved, and keeps the field that the user cannot see', async () => {
    const changes = { name: 'Renamed', startDate: '2026-02-01' };
    const { status, body } = await ask('clerkWithoutRates', 'PATCH /contracts/c2', changes);
    expect([status, body.name, 'rate' in body]).toEqual([200, 'Renamed', false]);
    const saved = await ask('administrator', 'GET /contracts/c2');
    expect(saved.body).toMatchObject({ name: 'Renamed', rate: 95 });
  });

  test('a private contract can be created, and an insurance one cannot', async () => {
    const values = { name: 'New', studentId: 's', rate: 5, startDate: '2026-04-01', endDate: null };
    const create = (id) =>
      ask('basicUserWithGrants', 'POST /contracts', { ...values, fundingSource: { id } });
    expect(await create('insurer')).toEqual(refusal(INSURANCE));
    const { body } = await create('family');
    expect((await ask('bcba', `GET /contracts/${body.id}`)).body).toMatchObject(values);
  });
});

// The endpoint filters what it selects, which would hide a query that selects too much.
describe('the query by itself', () => {
  let totalaba, where, selectContracts, contractColumns;
  beforeAll(async () => {
    const dist = join(project.folder, 'dist/');
    ({ totalaba } = createRequire(dist)('rolecall/totalaba'));
    ({ where } = await import(join(dist, 'where.js')));
    ({ selectContracts, contractColumns } = await import(join(dist, 'database.js')));
  });

  function select(action: string, custom: object) {
    const ability = totalaba.abilityFor({ id: 'u', group: 'custom', custom });
    const query = where(ability, action, 'Contract', contractColumns);
    const all = selectContracts({ text: 'TRUE', values: [] });
    return {
      query: idsOf(selectContracts(query)),
      filter: idsOf(ability.filter(action, 'Contract', all)),
    };
  }

  const basedOn = 'administrator';
  const students = (...ids) => ({ basedOn, scopes: { students: ids } });
  const only = (when) => ({ allow: [{ action: 'read', subject: 'Contract', when }] });
  const except = (when) => ({ basedOn, deny: only(when).allow });

  test.each([
    ['no grant', 'read', {}, ''],
    ['no limit', 'read', { basedOn }, EVERY_ID],
    ['the insurance restriction', 'update', { basedOn }, 'c2 c3 c5 c9'],
    ['a scope', 'read', students('student-2'), 'c4 c5 c6'],
    ['an empty scope', 'read', students(), 'c5'],
    ['a numeric id in a scope', 'read', students(42), 'c5 c9'],
    ['a scope and the restriction', 'update', students('student-3'), 'c3 c5'],
    ['an id with quotes', 'read', students(`o'brien "jr"`), 'c5'],
    ['a grant on NULL', 'read', only({ studentId: null }), 'c5'],
    ['$ne over NULL', 'read', only({ rate: { $ne: 70 } }), 'c1 c2 c3 c4 c5 c8 c9'],
    ['a denial over NULL', 'read', except({ rate: { $lt: 100 } }), 'c1 c4 c5'],
    ['a date', 'read', only({ endDate: { $lte: '2026-06-30T00:00:00Z' } }), 'c3 c5'],
    [
      '$sameText in a denial, over NULL',
      'read',
      except({ name: { $sameText: 'SCHOOL' } }),
      'c1 c2 c4 c6 c7 c8 c9',
    ],
    [
      'a grant across a join that finds no row',
      'read',
      only({ 'fundingSource.fundingType': { $ne: 'private' } }),
      'c1 c3 c4 c6 c7',
    ],
    [
      'a denial across a join that finds no row',
      'read',
      except({ 'fundingSource.fundingType': 'private' }),
      'c1 c3 c4 c6 c7',
    ],
  ])('selects what filter keeps: %s', (_, action, custom, ids) => {
    expect(select(action, custom)).toEqual({ query: ids, filter: ids });
  });

  test('takes a scope of 100,000 ids', () => {
    const ids = Array.from({ length: 100_000 }, (_, index) => `student-${index + 3}`);
    const custom = { basedOn, scopes: { students: ids } };
    expect(select('read', custom)).toEqual({ query: 'c3 c5 c7', filter: 'c3 c5 c7' });
  });

  test('throws on what it cannot translate', () => {
    expect(() => select('read', except({ name: { $size: 1 } }))).toThrow(
      '$size has no translation to SQL.',
    );
    expect(() => select('read', except({ 'fundingSource.phone': '1' }))).toThrow(
      'No column holds "fundingSource.phone".',
    );
  });

  test('selects what filter keeps, for any rules', async () => {
    const some = (model) => fc.record(model, { requiredKeys: [] });
    const tests = (values, more = {}) => {
      const value = fc.constantFrom(...values);
      const orNull = fc.option(value, { freq: 4 });
      const list = fc.array(orNull, { maxLength: 3 });
      const operators = { $eq: orNull, $ne: orNull, $in: list, $nin: list, ...more };
      for (const name of ['$lt', '$lte', '$gt', '$gte']) operators[name] = value;
      return fc
        .subarray(Object.keys(operators), { minLength: 1, maxLength: 2 })
        .chain((names) => fc.record(Object.fromEntries(names.map((n) => [n, operators[n]]))));
    };
    const text = (...values) =>
      fc.oneof(
        tests(values, { $regex: fc.constantFrom('^s', 'e$', '1') }),
        fc.record({ $sameText: fc.constantFrom(...values) }),
      );
    const dates = [
      '2026-01-01',
      '2026-01-31T00:00:00Z',
      '2026-06-30T02:00:00+02:00',
      '2026-02-01T09:30Z',
    ];
    const fields = {
      studentId: text('student-1', 'student-2', '42'),
      rate: tests([60, 70, 95, 99.5]),
      startDate: tests(dates),
      endDate: tests(dates),
      name: text('Private', 'School'),
      'fundingSource.id': text('family', 'insurer'),
      'fundingSource.fundingType': text('private', 'insurance', 'school'),
    };
    const when = fc
      .subarray(Object.keys(fields), { minLength: 1, maxLength: 2 })
      .chain((names) => fc.record(Object.fromEntries(names.map((name) => [name, fields[name]]))))
      // A denial with a second `$sameText` is refused.
      .filter((tests) => Object.values(tests).filter((test) => '$sameText' in test).length < 2);
    const action = fc.constantFrom('read', 'update');
    const rule = fc
      .tuple(
        action,
        when,
        fc.option(fc.constantFrom(['rate'], ['name', 'rate']), { freq: 2 }),
        fc.nat(9),
      )
      .map(([action, when, fields, odds]) => ({
        action,
        subject: 'Contract',
        ...(odds > 0 && { when }),
        ...(odds % 3 === 0 && fields && { fields }),
      }));
    const custom = some({
      basedOn: fc.constantFrom('administrator', 'therapist'),
      allow: fc.array(rule, { maxLength: 3 }),
      deny: fc.array(rule, { maxLength: 2 }),
      scopes: fc.record({ students: fc.subarray(['student-1', 'student-2', 'student-3', 42]) }),
    });
    const selections = new Set();
    const agree = fc.property(action, custom, (action, custom) => {
      const { query, filter } = select(action, custom);
      selections.add(query);
      expect(query).toBe(filter);
    });
    await fc.assert(agree, { seed: 8, numRuns: 5000 });
    expect(selections.size).toBeGreaterThan(50);
  });
});
