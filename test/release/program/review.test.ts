import { extendPolicy } from 'rolecall';
import { diff, lint, matrix, whatItWouldTake, whoCan } from 'rolecall/review';
import { expect, test } from 'vitest';
import { clerk, mine, paid, policy } from './policy.ts';

test('matrix', () => {
  const rows = matrix(policy).filter(
    ({ group, subject }) => group === 'clerk' && subject === 'Person',
  );
  expect(rows).toMatchObject([
    { action: 'read', access: 'full' },
    { action: 'assign', access: 'none', availableWith: ['Planning'] },
  ]);
  expect(matrix(policy, { profiles: { Ann: clerk } })[0]).toMatchObject({
    profile: 'Ann',
    group: 'clerk',
    subject: 'Order',
    action: 'read',
    access: 'partial',
    detail: expect.any(String),
  });
});

test('diff', () => {
  const wider = extendPolicy(policy, {
    groups: { clerk: { allow: [{ action: 'read', subject: 'Note' }] } },
  });
  const words = {
    before: expect.any(String),
    after: expect.any(String),
    description: expect.any(String),
  };
  const change = { subject: 'Note', action: 'read', ...words };
  expect(diff({ policy }, { policy: wider })).toMatchObject([
    { ...change, effect: 'gained', holder: { kind: 'group', name: 'clerk', label: 'Clerk' } },
  ]);
  expect(diff({ policy: wider, group: 'clerk' }, { policy, group: 'clerk' })).toMatchObject([
    { ...change, effect: 'lost' },
  ]);
  const limited = {
    ...clerk,
    custom: { deny: [{ action: 'update', subject: 'Order', fields: ['end'] }] },
  };
  expect(diff({ policy, profile: clerk }, { policy, profile: limited })).toMatchObject([
    { subject: 'Order', action: 'update', effect: 'lost', fields: ['end'] },
  ]);
});

test('whoCan and whatItWouldTake', () => {
  expect(whoCan(policy, { action: 'delete', subject: 'Order', record: mine })).toMatchObject([
    { group: 'org:lead', label: 'Lead' },
  ]);
  expect(whatItWouldTake(policy, clerk, { action: 'assign', subject: 'Person' })).toMatchObject({
    decision: { allowed: false },
    suggestions: [
      {
        kind: 'setting',
        description: expect.any(String),
        profile: { settings: { planning: true } },
      },
      { kind: 'group', profile: { id: 'u1', group: 'org:lead' } },
    ],
  });
  expect(
    whatItWouldTake(policy, clerk, {
      action: 'update',
      subject: 'Order',
      record: paid,
      field: 'end',
    }),
  ).toMatchObject({
    restriction: 'Paid is final.',
    suggestions: [],
  });
});

test('lint', () => {
  const careless = extendPolicy(policy, {
    restrictions: [{ action: 'delete', subject: 'Note', when: { kept: true } }],
  });
  expect(lint(careless)).toMatchObject([
    { code: 'missing-reason', path: 'restrictions[1]', message: expect.any(String) },
  ]);
});
