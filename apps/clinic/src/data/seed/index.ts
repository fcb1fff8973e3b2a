import type { Dayjs } from 'dayjs';
import type { Tables } from '../tables.ts';
import { seedActivity } from './activity.ts';
import { seedCases } from './cases.ts';
import { associatedPeople, staff, students } from './people.ts';
import { setup } from './setup.ts';

/** A synthetic practice, in the weeks around a date. The same date gives the same records. */
export function seed(now: Dayjs): Tables {
  const today = now.startOf('day');
  return {
    ...setup,
    ...seedCases(today),
    ...seedActivity(today),
    StaffMember: staff,
    Student: students,
    AssociatedPerson: associatedPeople,
  };
}
