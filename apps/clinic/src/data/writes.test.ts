import { sampleProfiles } from 'rolecall/totalaba';
import { expect, test } from 'vitest';
import { custom, openDatabase, serverFor } from '../test-support/server.ts';

const {
  administrator,
  basicUser,
  bcba,
  customFieldLimits,
  customNamedStudents,
  supervisingBcba,
  therapist,
} = sampleProfiles;
const refusal = (reason: string) => ({ ok: false, reason: expect.stringContaining(reason) });

test.each([
  ['a group that cannot write', basicUser, 'Student', 'student-1', { name: 'X' }, 'Students'],
  [
    'a restricted record',
    administrator,
    'Contract',
    'contract-1',
    { rate: 1 },
    'Insurance contracts are read-only.',
  ],
  [
    'leaving the restricted set',
    administrator,
    'FundingSource',
    'funding-source-1',
    { fundingType: 'private' },
    'Insurance funding sources',
  ],
  [
    'a wrong copy of the funding type',
    administrator,
    'Contract',
    'contract-2',
    { fundingSource: { id: 'funding-source-1', fundingType: 'private' } },
    'Insurance contracts',
  ],
  [
    'a read-only field',
    customFieldLimits,
    'Student',
    'student-1',
    { birthDate: '2020-01-01' },
    'birth date',
  ],
  [
    'a student out of scope',
    customNamedStudents,
    'Student',
    'student-3',
    { name: 'X' },
    'does not exist, or you do not have access',
  ],
  [
    'an assignee who is not schedulable',
    bcba,
    'Appointment',
    'appointment-1',
    { assignedToId: 'staff-3' },
    'Allow Scheduling',
  ],
  [
    'an end before the start',
    bcba,
    'Appointment',
    'appointment-1',
    { start: '2027-01-01T00:00:00Z' },
    'The end must come after the start.',
  ],
  [
    'a link to nothing',
    bcba,
    'Diagnosis',
    'diagnosis-1',
    { studentId: 'student-99' },
    'Student is not one of the choices.',
  ],
  [
    'a value of the wrong type',
    bcba,
    'Session',
    'session-1',
    { minutes: 'ten' },
    'Minutes is not valid.',
  ],
  [
    'completing a session by an edit',
    therapist,
    'Session',
    'session-1',
    { status: 'Completed' },
    'Allow Session Sign-Offs',
  ],
  [
    'reopening a session',
    supervisingBcba,
    'Session',
    'session-7',
    { status: 'In progress' },
    'cannot be reopened',
  ],
  [
    'moving an approval to another student',
    administrator,
    'SessionApproval',
    'approval-1',
    { studentId: 'student-9' },
    'Session belongs to another student.',
  ],
] as const)('refuses %s, and stores nothing', (_, profile, table, id, patch, reason) => {
  const server = serverFor(profile);
  const before = server.stored();
  expect(server.update(table, id, patch)).toEqual(refusal(reason));
  expect(server.stored()).toBe(before);
});

test('a patch keeps the parts that its sender could not see', () => {
  const server = serverFor(
    custom('bcba', {
      deny: [{ action: 'read', subject: 'Student', fields: ['ssn', 'address.street'] }],
    }),
  );
  server.update('Student', 'student-1', { address: { city: 'Dublin' } });
  expect(server.stored().Student[0]).toMatchObject({
    ssn: '000-41-2817',
    address: { street: '418 Alder Court', city: 'Dublin' },
  });
});

test('a new record gets its own id, and none of the fields that only the data layer writes', () => {
  const server = serverFor(therapist);
  const session = {
    studentId: 'student-1',
    staffMemberId: 'staff-4',
    procedureCodeId: 'procedure-code-3',
    date: '2026-03-04',
    minutes: 60,
    status: 'In progress',
  };
  expect(
    server.create('Session', { ...session, id: 'session-1', signedOffById: 'staff-6' }),
  ).toEqual({ ok: true, value: 'session-1001' });
  expect(server.stored().Session[0]).toEqual({
    ...session,
    id: 'session-1001',
    notes: null,
    signedOffById: null,
    billingMessage: null,
  });
});

test('a required field is not asked of a user who cannot fill it in', () => {
  const student = { name: 'Kit Marlow', status: 'Waitlisted' };
  expect(serverFor(bcba).create('Student', student)).toEqual(refusal('Date of birth is required.'));
  const limited = custom('bcba', {
    deny: [{ action: 'read', subject: 'Student', fields: ['birthDate'] }],
  });
  expect(serverFor(limited).create('Student', student).ok).toBe(true);
});

test('renaming a funding source renames it in its contracts', () => {
  const server = serverFor(administrator);
  server.update('FundingSource', 'funding-source-2', { name: 'Self-pay' });
  expect(server.stored().Contract[1]?.fundingSource).toEqual({
    id: 'funding-source-2',
    name: 'Self-pay',
    fundingType: 'private',
  });
});

test('an appointment can be moved, but not reassigned, to someone who is no longer schedulable', () => {
  const database = openDatabase();
  serverFor(administrator, database).update('StaffMember', 'staff-4', { allowScheduling: false });
  const move = {
    start: '2026-03-05T15:00:00.000Z',
    end: '2026-03-05T16:00:00.000Z',
    assigneeId: 'staff-4',
  };
  const server = serverFor(bcba, database);
  expect(server.moveAppointment('appointment-1', move).ok).toBe(true);
  expect(server.moveAppointment('appointment-3', move)).toEqual(refusal('Allow Scheduling'));
});

test('sign-off needs the setting and a session that is ready, and happens once', () => {
  expect(serverFor(administrator).signOff('session-1').ok).toBe(false);
  const server = serverFor(supervisingBcba);
  expect(server.signOff('session-5')).toEqual(refusal('ready for review'));
  expect(server.signOff('session-3').ok).toBe(true);
  expect(server.stored().Session[2]).toMatchObject({
    status: 'Completed',
    signedOffById: 'staff-6',
    billingMessage: 'Bill 7 × 97153 for Mar 3, 2026. Queued on Mar 4, 2026.',
  });
  expect(server.signOff('session-3')).toEqual(refusal('ready for review'));
});

test('an edit that completes a session is a sign-off, with the same checks and billing', () => {
  const server = serverFor(supervisingBcba);
  const complete = (id, changes = {}) =>
    server.update('Session', id, { status: 'Completed', ...changes });
  expect(complete('session-5')).toEqual(refusal('ready for review'));
  expect(complete('session-3', { minutes: 0 })).toEqual(refusal('its minutes before sign-off'));
  const created = server.create('Session', { ...server.stored().Session[2], status: 'Completed' });
  expect(created).toEqual(refusal('ready for review'));
  expect(complete('session-3', { minutes: 60 }).ok).toBe(true);
  expect(server.stored().Session[2]).toMatchObject({
    status: 'Completed',
    signedOffById: 'staff-6',
    billingMessage: 'Bill 4 × 97153 for Mar 3, 2026. Queued on Mar 4, 2026.',
  });
});

test('signing off needs no right to edit, and gives none', () => {
  const settings = { allowSessionSignOffs: true };
  const server = serverFor({ id: 'staff-5', group: 'basicUser', settings });
  const changes = { status: 'Completed', minutes: 600 };
  expect(server.update('Session', 'session-3', changes)).toEqual(refusal('cannot update'));
  expect(server.signOff('session-3').ok).toBe(true);
});
