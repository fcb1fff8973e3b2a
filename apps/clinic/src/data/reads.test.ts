import * as fc from 'fast-check';
import { sampleProfiles } from 'rolecall/totalaba';
import { expect, test } from 'vitest';
import { tableNames } from '../records/descriptions.ts';
import { custom, serverFor } from '../test-support/server.ts';

test('staff records are sent with the readable fields alone', () => {
  expect(serverFor(sampleProfiles.bcba).get('StaffMember', 'staff-6')).toEqual({
    id: 'staff-6',
    name: 'Marcus Bell',
    billingProvider: true,
  });
});

test('assignees are chosen by a field that is not sent', () => {
  expect(serverFor(sampleProfiles.therapist).assignees()).toEqual([
    { id: 'staff-2', name: 'Priya Raman', billingProvider: true },
    { id: 'staff-4', name: 'Jordan Alvarez', billingProvider: false },
    { id: 'staff-6', name: 'Marcus Bell', billingProvider: true },
    { id: 'staff-8', name: 'Theo Nakamura', billingProvider: false },
    { id: 'staff-10', name: 'Nadia Haddad', billingProvider: false },
  ]);
});

test('a Therapist’s calendar is narrowed, and their list is not', () => {
  const server = serverFor(sampleProfiles.therapist);
  expect(server.calendar()).toHaveLength(33);
  expect(server.list('Appointment')).toHaveLength(165);
});

test('rows are decided on whole records when the deciding field is hidden', () => {
  const server = serverFor(
    custom('therapist', {
      scopes: { students: ['student-2'] },
      deny: [
        { action: 'read', subject: 'Diagnosis', fields: ['studentId'] },
        { action: 'read', subject: 'Appointment', fields: ['assignedToId'] },
      ],
    }),
  );
  expect(server.list('Diagnosis')).toEqual([
    {
      id: 'diagnosis-2',
      diagnosisCodeId: 'diagnosis-code-1',
      diagnosedOn: '2021-02-11',
      diagnosedBy: 'Dr. Samir Qureshi',
    },
  ]);
  expect(server.mySchedule().map(({ title, assignedToId }) => [title, assignedToId])).toEqual(
    Array.from({ length: 3 }, () => ['Team meeting', undefined]),
  );
});

test('an export obeys row and field limits', () => {
  expect(serverFor(sampleProfiles.customNamedStudents).exportCsv('report-3')).toEqual({
    ok: true,
    value:
      '"Name","Student","Funding source","Hourly rate"\r\n' +
      '"Commercial plan 1041","Ava Thompson","Bluestem Health Plan","$68.50"\r\n' +
      '"Private pay agreement 1042","Liam Chen","Family self-pay","$82.75"\r\n',
  });
  expect(serverFor(sampleProfiles.customFieldLimits).run('Report', 'report-1')).toMatchObject({
    value: {
      withheld: 3,
      columns: [{ field: 'name' }, { field: 'birthDate' }, { field: 'status' }],
    },
  });
});

test('reading a report is not running or exporting it', () => {
  const server = serverFor(custom('bcba', { allow: [{ action: 'read', subject: 'Report' }] }));
  expect(server.get('Report', 'report-1')?.name).toBe('Student census');
  expect([server.run('Report', 'report-1').ok, server.exportCsv('report-1').ok]).toEqual([
    false,
    false,
  ]);
});

test('a list is no way into a type that the user cannot read', () => {
  const server = serverFor(
    custom('bcba', { deny: [{ action: 'read', subject: 'Student', reason: 'No students.' }] }),
  );
  expect(server.run('PublicList', 'list-1')).toEqual({ ok: false, reason: 'No students.' });
});

test('whichever students are named, nothing that is sent mentions another', async () => {
  const names = [
    'Thompson',
    'Chen',
    'Castellano',
    'Fitzgerald',
    'Rivas',
    'Kowalski',
    'Brooks',
    'Diallo',
    'Petrov',
    'Sandoval',
  ];
  await fc.assert(
    fc.property(
      fc.subarray(names),
      fc.constantFrom('administrator', 'bcba', 'therapist'),
      (named, basedOn) => {
        const students = named.map((name) => `student-${names.indexOf(name) + 1}`);
        const server = serverFor(custom(basedOn, { scopes: { students } }));
        const sent = JSON.stringify([
          tableNames.map((table) => server.list(table)),
          server.calendar(),
        ]);
        expect(names.filter((name) => sent.includes(name))).toEqual(named);
        expect(new Set(sent.match(/student-\d+/g))).toEqual(new Set(students));
      },
    ),
    { seed: 1, numRuns: 25 },
  );
});
