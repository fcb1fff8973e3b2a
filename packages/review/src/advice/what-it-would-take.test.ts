import type { Question } from 'rolecall';
import { sampleProfiles, type TotalAba, totalaba } from 'rolecall/totalaba';
import { expect, test, vi } from 'vitest';
import { whatItWouldTake } from '../index.ts';

const { administrator, basicUser, basicUserWithGrants, customNamedStudents, therapist } =
  sampleProfiles;
const sentences = (profile: unknown, question: Question<TotalAba>) =>
  whatItWouldTake(totalaba, profile, question).suggestions.map(({ description }) => description);

test('gives the sentence and the complete profile', () => {
  const advice = whatItWouldTake(totalaba, therapist, { action: 'signOff', subject: 'Session' });
  expect(advice.decision.allowed).toBe(false);
  expect(advice.suggestions).toEqual([
    {
      kind: 'setting',
      description: 'Turn on “Allow Session Sign-Offs”.',
      profile: {
        id: 'staff-4',
        group: 'therapist',
        writable: [],
        permissions: [],
        settings: { allowScheduling: true, allowSessionSignOffs: true },
        attributes: {},
      },
    },
  ]);
});

test('puts what gives the least else first', () => {
  expect(sentences(therapist, { action: 'run', subject: 'Report' })).toEqual([
    'Give the permission “Run Reports”.',
    'Give the permission “List & Report Management”.',
  ]);
  expect(sentences(basicUser, { action: 'update', subject: 'Session' })).toEqual([
    'Give write access to Sessions.',
    'Move the user to the Therapist group.',
    'Move the user to the BCBA group.',
    'Move the user to the Office Staff group.',
    'Move the user to the Administrator group.',
  ]);
});

test('leaves behind what the new group cannot be granted, with no warning', () => {
  const warn = vi.spyOn(console, 'warn');
  const question = { action: 'read', subject: 'SessionApproval' } as const;
  const { suggestions } = whatItWouldTake(totalaba, basicUserWithGrants, question);
  expect(suggestions).toMatchObject([
    { profile: { group: 'administrator', writable: [], permissions: ['runReports'] } },
  ]);
  expect(warn).not.toHaveBeenCalled();
});

test('turns to Custom only where nothing else would do', () => {
  expect(sentences(therapist, { action: 'delete', subject: 'Session' })).toEqual([
    'Move the user to the Custom group (based on Therapist) and let them delete Sessions.',
  ]);
});

test('adds one student to a scope, beside any grant that is needed', () => {
  const record = { studentId: 'student-9' };
  const reading = { action: 'read', subject: 'Session', record } as const;
  expect(whatItWouldTake(totalaba, customNamedStudents, reading).suggestions).toMatchObject([
    {
      description: 'Add “student-9” to the user’s students.',
      profile: { custom: { scopes: { students: ['student-1', 'student-2', 'student-9'] } } },
    },
  ]);
  expect(sentences(customNamedStudents, { ...reading, action: 'signOff' })[0]).toBe(
    'Add “student-9” to the user’s students and turn on “Allow Session Sign-Offs”.',
  );
  expect(sentences(customNamedStudents, { action: 'create', subject: 'Student' })).toEqual([
    'Lift the limit to certain students.',
  ]);
});

test('lifts only the part of a denial that is in the way', () => {
  const deny = [{ action: ['create', 'update'], subject: ['Student', 'Session'] }];
  const profile = { ...therapist, custom: { deny } };
  const [lifted] = whatItWouldTake(totalaba, profile, {
    action: 'update',
    subject: 'Student',
  }).suggestions;
  expect(lifted?.description).toBe('Lift the rule that the user cannot update Students.');
  expect(lifted?.profile.custom?.deny).toEqual([
    { action: ['create', 'update'], subject: ['Session'] },
    { action: ['create'], subject: ['Student'] },
  ]);

  const ssn = { action: 'read', subject: 'Student', field: 'ssn' } as const;
  const [opened] = whatItWouldTake(totalaba, sampleProfiles.customFieldLimits, ssn).suggestions;
  const ability = totalaba.abilityFor(opened?.profile);
  expect(ability.permittedFields('read', 'Student')).toEqual([
    'id',
    'name',
    'birthDate',
    'ssn',
    'status',
  ]);
});

test('says that a restriction rules it out', () => {
  expect(
    whatItWouldTake(totalaba, therapist, { action: 'update', subject: 'Location' }),
  ).toMatchObject({
    restriction: 'Locations are read-only. They are maintained by the practice management system.',
    suggestions: [],
  });
});

test('has nothing to suggest when it is allowed, not loaded or not declared', () => {
  vi.spyOn(console, 'error').mockReturnValue();
  for (const question of [
    { action: 'read', subject: 'Student' },
    { action: 'delete', subject: 'Student', record: undefined },
    { action: 'fly', subject: 'Student' },
  ]) {
    const { suggestions, restriction } = whatItWouldTake(
      totalaba,
      administrator,
      question as never,
    );
    expect([suggestions, restriction]).toEqual([[], undefined]);
  }
});
