import type { Persona, ScopeLabels } from 'rolecall/devtools';
import { sampleProfiles } from 'rolecall/totalaba';
import { staff, students } from '../data/seed/people.ts';

const ABOUT: Record<keyof typeof sampleProfiles, [title: string, about: string]> = {
  administrator: ['Administrator', 'Edits all that is not restricted, and approves sessions.'],
  bcba: ['BCBA', 'Edits case records, and sees every schedule.'],
  officeStaff: ['Office Staff', 'Books for others, and is never booked.'],
  therapist: ['Therapist', 'Edits daily work, and sees their own schedule.'],
  basicUser: ['Basic User', 'Reads, and changes nothing.'],
  supervisingBcba: ['Supervising BCBA', 'Signs sessions off, and manages lists and reports.'],
  basicUserWithGrants: [
    'Basic User with grants',
    'Edits contracts and timesheets, and runs reports.',
  ],
  customNamedStudents: ['Custom: named students', 'A therapist who is limited to two students.'],
  customFieldLimits: ['Custom: field limits', 'Cannot see SSNs, addresses or contract rates.'],
};

/** The accounts that the sign-in page offers. */
export const sampleUsers = Object.entries(sampleProfiles).map(([key, profile]) => {
  const [title, about] = ABOUT[key as keyof typeof sampleProfiles];
  return { title, about, profile, name: staff.find(({ id }) => id === profile.id)?.name ?? title };
});

/** The same accounts, as the devtools offer them. */
export const personas: readonly Persona[] = sampleUsers.map(({ name, title, about, profile }) => ({
  label: title,
  description: `${name}. ${about}`,
  profile,
}));

export const scopeLabels: ScopeLabels = {
  students: Object.fromEntries(students.map(({ id, name }) => [id, name])),
};
