// Synthetic records. They pass through JSON, as a back end's do, so that their text is not interned.
const viaJson = (value) => JSON.parse(JSON.stringify(value));
export const range = (length: number, make) =>
  viaJson(Array.from({ length }, (_, index) => make(index)));

/** Every other contract is an insurance one. */
export const contracts = (length: number) =>
  range(length, (index) => ({
    id: `contract-${index}`,
    studentId: `student-${index}`,
    rate: 60 + (index % 40),
    fundingSource: {
      id: `source-${index % 4}`,
      fundingType: ['insurance', 'private', 'insurance', 'school'][index % 4],
    },
  }));

/** Every other session is of one of the first `students` students. */
export const sessions = (length: number, students: number) =>
  range(length, (index) => ({
    id: `session-${index}`,
    studentId: `student-${((index * 7919) % students) + (index % 2) * students}`,
    status: 'completed',
  }));

export const limitedTo = (students: number) => ({
  id: 'staff-1',
  group: 'custom',
  custom: {
    basedOn: 'therapist',
    scopes: { students: range(students, (index) => `student-${index}`) },
  },
});
