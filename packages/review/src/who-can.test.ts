import { user } from 'rolecall';
import { totalaba } from 'rolecall/totalaba';
import { expect, test } from 'vitest';
import { whoCan } from './index.ts';
import { projects } from './test-support/projects.ts';

const labels = (groups: { label: string }[]) => groups.map(({ label }) => label);

test('lists the groups that may', () => {
  expect(whoCan(totalaba, { action: 'update', subject: 'Authorization' })).toEqual([
    { group: 'administrator', label: 'Administrator' },
    { group: 'bcba', label: 'BCBA' },
    { group: 'officeStaff', label: 'Office Staff' },
  ]);
  const payRate = whoCan(totalaba, { action: 'read', subject: 'StaffMember', field: 'payRate' });
  expect(labels(payRate)).toEqual(['Administrator']);
});

test.each([
  [
    { fundingSource: { fundingType: 'private' } },
    [{ group: 'administrator', label: 'Administrator' }],
  ],
  [{ fundingSource: { fundingType: 'Insurance' } }, []],
  [{ id: 'c1' }, []],
  [undefined, []],
])('decides on the record %j', (record, groups) => {
  expect(whoCan(totalaba, { action: 'update', subject: 'Contract', record })).toEqual(groups);
});

test('says where it depends on who asks', () => {
  const question = { action: 'viewOnCalendar', subject: 'Appointment' } as const;
  expect(whoCan(totalaba, { ...question, record: { assignedToId: 'staff-4' } })[3]).toEqual({
    group: 'therapist',
    label: 'Therapist',
    detail: 'Only where assigned to id is the user’s id.',
  });
  for (const record of [{}, { assignedToId: null }]) {
    const groups = whoCan(totalaba, { ...question, record });
    expect(labels(groups)).toEqual(['Administrator', 'BCBA', 'Office Staff']);
  }
});

test('nobody can do what the policy does not declare', () => {
  expect(whoCan(totalaba, { action: 'fly', subject: 'Student' } as never)).toEqual([]);
  expect(whoCan(totalaba, { action: 'read', subject: 'constructor' } as never)).toEqual([]);
});

test('manage and all need a grant that is written so, and every action', () => {
  const groups = { lister: { allow: [{ action: ['read', 'update', 'delete'], subject: 'Task' }] } };
  const restrictions = [{ action: 'delete', subject: 'Task', when: { open: true } }];
  const policy = projects({ groups, restrictions });
  const detail = 'To delete tasks: all records except where open is yes.';
  for (const subject of ['Task', 'all']) {
    expect(whoCan(policy, { action: 'manage', subject })).toEqual([
      { group: 'admin', label: 'Administrator', detail },
    ]);
  }
  expect(whoCan(policy, { action: 'manage', subject: 'Task', record: { open: true } })).toEqual([]);
});

test('a record that belongs to nobody is not spared by “unless it is the user’s own”', () => {
  const restrictions = [{ action: 'delete', subject: 'Task', unless: { ownerId: user('id') } }];
  const ask = (ownerId: unknown) =>
    whoCan(projects({ restrictions }), { action: 'delete', subject: 'Task', record: { ownerId } });
  expect(ask(null)).toEqual([]);
  expect(ask('u1')[0]?.detail).toBe('Only where owner is the user’s id.');
});
