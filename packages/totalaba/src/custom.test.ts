import { extendPolicy } from 'rolecall';
import { recordTypes, sampleProfiles, totalaba } from 'rolecall/totalaba';
import { describe, expect, test, vi } from 'vitest';

const BY_STUDENT = [
  'AllowableProcedure',
  'Appointment',
  'AssignedTherapist',
  'AssociatedPerson',
  'Authorization',
  'Contract',
  'Diagnosis',
  'Session',
  'SessionApproval',
  'StudentLocation',
];

function limitedTo(students) {
  const custom = {
    basedOn: 'administrator',
    scopes: { students },
    allow: [{ action: 'manage', subject: 'all' }],
  };
  return totalaba.abilityFor({
    id: 'me',
    group: 'custom',
    settings: { allowSessionSignOffs: true },
    custom,
  });
}

describe('a limit to named students', () => {
  const ability = limitedTo(['s1', 2]);

  test.each(BY_STUDENT)('covers every action on %s', (subject) => {
    const records = [
      { studentId: 's1' },
      { studentId: 2 },
      { studentId: null },
      { studentId: 's3' },
      {},
    ].map((part, id) => ({ ...part, id, fundingSource: { fundingType: 'private' } }));
    for (const action of totalaba.subjects[subject].actions) {
      expect(ability.filter(action, subject, records).map(({ id }) => id)).toEqual([0, 1, 2]);
    }
  });

  test('covers students by id, and forbids new ones', () => {
    expect(
      ability.filter('update', 'Student', [{ id: 's1' }, { id: 's3' }, { id: null }, {}]),
    ).toEqual([{ id: 's1' }]);
    expect(ability.explain('create', 'Student')).toMatchObject({
      allowed: false,
      reason: 'Your access is limited to certain students.',
    });
    expect(ability.checkWrite('Student', { after: { id: 's1' } }).allowed).toBe(false);
  });

  test('covers nothing else', () => {
    const denied = recordTypes.filter(
      (subject) => !ability.allows('read', subject, { record: { id: 's3', studentId: 's3' } }),
    );
    expect(denied).toEqual([...BY_STUDENT, 'Student'].sort());
  });

  test('a record cannot be moved to or from another student', () => {
    const move = (from, to) =>
      ability.checkWrite('Session', { before: { studentId: from }, after: { studentId: to } })
        .allowed;
    expect([move('s1', '2'), move('s1', 's3'), move('s3', 's1')]).toEqual([true, false, false]);
  });

  test('an empty list shows the sections, with no student’s records', () => {
    const nobody = limitedTo([]);
    expect([nobody.allows('read', 'Student'), nobody.allows('read', 'Session')]).toEqual([
      true,
      true,
    ]);
    expect(nobody.filter('read', 'Student', [{ id: 's1' }])).toEqual([]);
    expect(
      nobody.filter('read', 'Appointment', [{ studentId: 's1' }, { studentId: null }]),
    ).toEqual([{ studentId: null }]);
  });
});

test('field limits hide some fields and lock others', () => {
  const ability = totalaba.abilityFor(sampleProfiles.customFieldLimits);
  expect(ability.permittedFields('read', 'Student')).toEqual(['id', 'name', 'birthDate', 'status']);
  expect(ability.permittedFields('update', 'Student')).toEqual(['id', 'name', 'status']);
});

test('every sample is a clean profile with an id of its own', () => {
  const warn = vi.spyOn(console, 'warn');
  const ids = Object.values(sampleProfiles).map((sample) => totalaba.parseProfile(sample).id);
  expect(new Set(ids).size).toBe(9);
  expect(warn).not.toHaveBeenCalled();
});

test('a practice derives its own policy, and the restrictions stay', () => {
  const practice = extendPolicy(totalaba, {
    groups: {
      biller: { extends: 'officeStaff', allow: [{ action: 'manage', subject: 'FundingSource' }] },
    },
  });
  const sources = [{ fundingType: 'private' }, { fundingType: 'insurance' }];
  expect(
    practice.abilityFor({ id: 'b', group: 'biller' }).filter('delete', 'FundingSource', sources),
  ).toEqual([sources[0]]);
});
