import { totalaba } from 'rolecall/totalaba';
import { expect, test } from 'vitest';
import { whoCan } from './index.ts';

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
