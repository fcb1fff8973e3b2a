// The manual's list query, on SQLite, for what TotalABA's policy does not use.
import { DatabaseSync } from 'node:sqlite';
import * as fc from 'fast-check';
import { parsePolicy, user } from 'rolecall';
import { expect, test } from 'vitest';
import { whereInAnyGroup } from './hosts/fixtures/server/src/where.ts';

const database = new DatabaseSync(':memory:');
database.function('matches', (text, source, flags) =>
  Number(typeof text === 'string' && new RegExp(source, flags).test(text)),
);
database.exec(`
  CREATE TABLE clients (id TEXT, tier TEXT);
  INSERT INTO clients VALUES ('c1', 'gold'), ('c2', 'Basic'), ('c3', NULL);
  CREATE TABLE tasks (id TEXT, project TEXT, owner TEXT, cost REAL, client TEXT);
  INSERT INTO tasks VALUES
    ('a', 'p1', 'me',  10,   'c1'), ('b', 'p1', 'you', 50,   'c2'), ('c', 'p1', NULL, NULL, NULL),
    ('d', 'p2', 'me',  90,   'c3'), ('e', 'p2', 'you', 10,   NULL), ('f', '3',  'me', 50,   'c2'),
    ('g', '3',  'you', NULL, 'c1'), ('h', NULL, 'me',  90,   'c1'), ('i', NULL, NULL, 10,   'c3');
`);

const columns = {
  project: { name: 't.project' },
  owner: { name: 't.owner' },
  cost: { name: 't.cost' },
  'client.tier': { name: 'c.tier', missing: 'c.id IS NULL' },
};

function select({ text, values }) {
  const query = `SELECT t.*, c.tier FROM tasks t LEFT JOIN clients c ON c.id = t.client
    WHERE ${text} ORDER BY t.id`;
  const rows = database.prepare(query).all(...values);
  return rows.map(({ client, tier, ...task }) => ({ ...task, client: client && { tier } }));
}

const tasks = select({ text: 'TRUE', values: [] });
const idsOf = (rows) => rows.map(({ id }) => id).join('');
const on = (rule = {}) => ({ action: 'update', subject: 'Task', ...rule });

function policyOf(groups, rest = {}) {
  const scopes = { projects: { Task: 'project' } };
  return parsePolicy({ membership: 'many', subjects: { Task: {} }, scopes, groups, ...rest });
}

function selections(policy, profile, action = 'update') {
  const ability = policy.abilityFor({ id: 'me', ...profile });
  return {
    query: idsOf(select(whereInAnyGroup(policy, ability, action, 'Task', columns))),
    filter: idsOf(ability.filter(action, 'Task', tasks)),
  };
}

const team = policyOf(
  {
    owner: { allow: [on({ when: { owner: user('id') } })] },
    editor: { allow: [on()] },
    either: { allow: [on({ when: { $or: [{ owner: 'you' }, { cost: { $gt: 50 } }] } })] },
    frugal: { allow: [on()], deny: [on({ when: { cost: { $gt: 10 } } })] },
    lavish: { allow: [on()], deny: [on({ when: { cost: { $lt: 90 } } })] },
    notMine: { allow: [on()], deny: [on({ when: { owner: { $regex: '^m' } } })] },
    notYours: { allow: [on()], deny: [on({ when: { owner: { $regex: '^y' } } })] },
    careful: {
      allow: [on()],
      deny: [on({ unless: { $or: [{ owner: user('id') }, { 'client.tier': 'gold' }] } })],
    },
  },
  { settings: { capped: { deny: [on({ unless: { cost: { $lte: 50 } } })] } } },
);
const held = (group, ...projects) => ({ group, in: { projects } });

test.each([
  ['no group', [], ''],
  ['two groups', ['owner', 'either'], 'abdefgh'],
  ['a group in one place', [held('editor', 'p1')], 'abc'],
  ['a group in no place', [held('editor')], ''],
  ['a group in two places, one a number', [held('editor', 'p2'), held('editor', 3)], 'defg'],
  ['one group everywhere and one in a place', ['owner', held('editor', 'p2')], 'adefh'],
  ['$or', ['either'], 'bdegh'],
  ['unless, across an outer join', ['careful'], 'adfgh'],
  ['two groups, each with its own denial', ['frugal', 'lavish'], 'acdeghi'],
  ['two groups, each with a denial by pattern', ['notMine', 'notYours'], 'abcdefghi'],
  ['a denial that holds only in its place', [held('frugal', 'p1'), 'owner'], 'acdfh'],
])('selects what filter keeps: %s', (_, group, ids) => {
  expect(selections(team, { group })).toMatchObject({ query: ids, filter: ids });
});

test('a limit stands above every group', () => {
  const profile = { group: ['owner', held('editor', 'p1')], settings: { capped: true } };
  expect(selections(team, profile)).toMatchObject({ query: 'abf', filter: 'abf' });
});

test('takes a group that is held in 10,000 places', () => {
  const group = Array.from({ length: 10_000 }, (_, index) => held('editor', `p${index + 2}`));
  expect(selections(team, { group })).toMatchObject({ query: 'de', filter: 'de' });
});

const leaves = [
  ...[user('id'), null, { $ne: 'you' }, { $nin: ['me', null] }].map((owner) => ({ owner })),
  ...[10, { $lt: 50 }, { $gte: 50 }, { $gt: 10, $lte: 50 }].map((cost) => ({ cost })),
  ...['gold', { $ne: 'gold' }].map((tier) => ({ 'client.tier': tier })),
  { project: { $in: ['p1', '3'] } },
];

function worlds(tests) {
  const leaf = fc.constantFrom(...tests);
  const pair = fc.tuple(leaf, leaf);
  const condition = fc.oneof(leaf, fc.record({ $or: pair }), fc.record({ $and: pair }));
  const some = (model) => fc.record(model, { requiredKeys: [] });
  const rules = (model, minLength = 0) => fc.array(model.map(on), { minLength, maxLength: 2 });
  const denial = fc.oneof(
    fc.record({ when: condition }),
    fc.record({ when: leaf, unless: condition }, { requiredKeys: ['unless'] }),
  );
  const group = fc.record({ allow: rules(some({ when: condition }), 1), deny: rules(denial) });
  const name = fc.constantFrom('x', 'y', 'z');
  const place = fc.record({ projects: fc.subarray(['p1', 'p2', 3]) });
  return fc.record({
    groups: fc.record({ x: group, y: group, z: group.map((own) => ({ ...own, extends: 'x' })) }),
    restrictions: fc.array(denial.map(on), { maxLength: 1 }),
    group: fc.array(fc.oneof(name, fc.record({ group: name, in: place })), { maxLength: 4 }),
    action: fc.constantFrom('read', 'update'),
  });
}

const selectionsIn = ({ groups, restrictions, group, action }) =>
  selections(policyOf(groups, { restrictions }), { group }, action);

test('selects what filter keeps, for any groups, places, $or and unless', async () => {
  const seen = new Set();
  const agree = fc.property(worlds(leaves), (world) => {
    const { query, filter } = selectionsIn(world);
    seen.add(query);
    expect(query).toBe(filter);
  });
  await fc.assert(agree, { seed: 13, numRuns: 400 });
  expect(seen.size).toBeGreaterThan(50);
});

test('never selects more, even with a pattern under unless', async () => {
  const patterns = [{ owner: { $regex: '^m' } }, { owner: { $regex: 'u$' } }];
  const isWithin = fc.property(worlds([...leaves, ...patterns]), (world) => {
    const { query, filter } = selectionsIn(world);
    expect(Array.from(query).filter((id) => !filter.includes(id))).toEqual([]);
  });
  await fc.assert(isWithin, { seed: 13, numRuns: 400 });
});
