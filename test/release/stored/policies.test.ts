import { parsePolicy } from 'rolecall';
import { totalaba } from 'rolecall/totalaba';
import { expect, test } from 'vitest';
import { mine, paid, theirs } from '../program/policy.ts';
import { zoe } from './profile.ts';
import { sample } from './samples.ts';

const shop = parsePolicy(sample('policy.json'));

test.each(['policy.json', 'totalaba-policy.json'])('%s is read, and written back whole', (name) => {
  expect(JSON.parse(JSON.stringify(parsePolicy(sample(name))))).toEqual(JSON.parse(sample(name)));
});

test('each operator keeps its meaning', () => {
  const attributes = { limit: 5, team: { name: 'North' } };
  const ability = shop.abilityFor({ id: 'u1', group: 'clerk', attributes });
  const meetsAndMisses = {
    bare: ['a', 'b'],
    eq: [null, 0],
    ne: ['y', 'x'],
    lt: [9, 10],
    lte: [5, 6],
    gt: [new Date('2026-01-02'), '2026-01-01T01:00:00+01:00'],
    gte: ['m', 'l'],
    in: [2, 3],
    nin: ['y', ['y', 'x']],
    all: [['b', 'c', 'a'], ['a']],
    size: [[1, 2], [1]],
    regex: ['ABB', 'abc'],
    items: [[{ price: 1 }, { price: 6 }], [{ price: 5 }]],
    exists: [0, undefined],
    same: [' OSLO ', 'Olso'],
    team: [{ name: 'North' }, { name: 'South' }],
  };
  const cases = Object.entries(meetsAndMisses);
  const record = Object.fromEntries(cases.map(([field, [meets]]) => [field, meets]));
  expect(ability.allows('read', 'Probe', { record })).toBe(true);
  expect(
    cases.filter(([field, [, misses]]) =>
      ability.allows('read', 'Probe', { record: { ...record, [field]: misses } }),
    ),
  ).toEqual([]);
});

test('a profile is read whole, and answers as it did', () => {
  const ability = shop.abilityFor(sample('profile.json'));
  expect(ability.profile).toMatchObject(zoe);
  expect(ability.allows('create', 'Note')).toBe(true);
  expect(ability.allows('assign', 'Person')).toBe(true);
  expect(ability.filter('approve', 'Order', [mine, { ...mine, total: 51 }])).toEqual([mine]);
  expect(ability.filter('read', 'Order', [mine, theirs, paid])).toEqual([mine, paid]);
  expect(ability.allows('delete', 'Order', { record: { ...mine, ownerId: 'Zoë/7?' } })).toBe(true);
  expect(ability.explain('delete', 'Order', { record: mine }).reason).toBe('Not yours.');
  expect(ability.explain('read', 'Order', { record: mine, field: 'end' }).reason).toBe(
    'Not for you.',
  );
});

test.each([
  ['stored', parsePolicy(sample('totalaba-policy.json'))],
  ['present', totalaba],
])('TotalABA’s profiles are read whole by the %s policy', (_, policy) => {
  const profiles = JSON.parse(sample('totalaba-profiles.json'));
  const who = (action, subject, options = {}) =>
    Object.keys(profiles).filter((name) =>
      policy.abilityFor(profiles[name]).allows(action, subject, options),
    );
  for (const profile of Object.values(profiles))
    expect(policy.parseProfile(profile)).toMatchObject(profile);
  expect(who('signOff', 'Session')).toEqual(['supervisingBcba']);
  expect(who('update', 'StaffMember')).toEqual(['administrator']);
  expect(
    who('update', 'Contract', {
      record: { studentId: 's', fundingSource: { fundingType: 'Insurance' } },
    }),
  ).toEqual([]);
  expect(who('read', 'Student', { record: { id: 'student-3' }, field: 'ssn' })).toEqual([
    'administrator',
    'bcba',
    'officeStaff',
    'therapist',
    'basicUser',
    'supervisingBcba',
    'basicUserWithGrants',
  ]);
});
