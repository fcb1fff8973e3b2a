import dayjs from 'dayjs';
import { sampleProfiles, totalaba } from 'rolecall/totalaba';
import { expect, test } from 'vitest';
import { descriptions, tableNames } from '../../records/descriptions.ts';
import { findProblem } from '../../records/validate.ts';
import { valueAt } from '../../records/values.ts';
import { findIn } from '../tables.ts';
import { seed } from './index.ts';

const tables = seed(dayjs('2026-03-04'));

test.each(tableNames)('%s has valid records, whose links lead somewhere', (table) => {
  expect(tables[table].length).toBeGreaterThan(2);
  for (const record of tables[table]) {
    for (const field of descriptions[table].fields) {
      const value = valueAt(record, field.field);
      if (!field.system) expect(findProblem(field, record)).toBeUndefined();
      if (field.kind === 'reference' && value !== null)
        expect(findIn(tables, field.to, value)).toBeDefined();
    }
  }
});

test.each(tableNames)('%s is described with every field of the policy', (table) => {
  const top = (fields: readonly string[]) => new Set(fields.map((field) => field.split('.')[0]));
  expect(top(['id', ...descriptions[table].fields.map(({ field }) => field)])).toEqual(
    top(totalaba.subjects[table].fields),
  );
});

test('each sample user is a staff member who is schedulable just when their profile says so', () => {
  for (const sample of Object.values(sampleProfiles)) {
    const { id, settings } = totalaba.parseProfile(sample);
    expect(findIn(tables, 'StaffMember', id)?.allowScheduling).toBe(
      settings.allowScheduling ?? false,
    );
  }
});

test.each(['2026-03-07', '2026-03-08', '2026-03-09', '2027-01-01'])(
  'on %s the ids are the same, and nobody is booked twice',
  (day) => {
    const { Appointment, Session } = seed(dayjs(day));
    expect([Appointment.length, Session.length, Session[0]?.status]).toEqual([
      165,
      30,
      'Ready for review',
    ]);
    const clashes = Appointment.filter((a) =>
      Appointment.some(
        (b) =>
          a !== b &&
          a.start < b.end &&
          b.start < a.end &&
          (a.assignedToId === b.assignedToId ||
            (a.studentId !== null && a.studentId === b.studentId)),
      ),
    );
    expect(clashes).toEqual([]);
  },
);
