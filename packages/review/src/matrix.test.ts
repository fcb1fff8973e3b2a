import { ProfileError, user } from 'rolecall';
import { sampleProfiles, totalaba } from 'rolecall/totalaba';
import { describe, expect, test } from 'vitest';
import { matrix } from './index.ts';
import { notes } from './test-support/notes.ts';
import { held, holding, projects } from './test-support/projects.ts';

const detailOf = (...rules: Parameters<typeof notes>) => matrix(notes(...rules))[0]?.detail;

test('has a row for each group, subject and action', () => {
  expect(matrix(notes([{ action: 'update' }])).map((row) => Object.values(row).join(' '))).toEqual([
    'staff Note read full',
    'staff Note create none',
    'staff Note update full',
    'staff Note delete none',
  ]);
});

test.each([
  [{ teamId: user('teamId') }, 'team id is the user’s team id'],
  [{ teamId: { $in: user('teams') } }, 'team id is one of the user’s teams'],
  [{ status: { $nin: ['a', null] } }, 'status is not “a” or empty'],
  [{ total: { $gt: 1, $lte: 5 } }, 'total is more than 1 and total is at most 5'],
  [{ due: { $lt: '2026-01-01' } }, 'due is before “2026-01-01”'],
  [{ 'home.city': { $sameText: 'Oslo' } }, 'the home’s city is “oslo” in any letter case'],
  [{ tags: { $all: ['a', 'b'], $size: 2 } }, 'tags includes “a” and “b” and tags has 2 items'],
  [{ tags: { $elemMatch: { done: true } } }, 'tags has an item where done is yes'],
  [{ status: { $regex: '^a', $options: 'i' } }, 'status matches /^a/i'],
  [{ status: { $exists: true } }, 'status is present'],
  [{ id: { $in: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10] } }, 'id is 1, 2, 3, 4, 5, 6, 7, 8 or 2 more'],
])('puts %j into words', (when, words) => {
  expect(detailOf([{ when }])).toBe(`Only where ${words}.`);
});

describe('says which records and fields', () => {
  const draft = { status: 'draft' };
  test.each([
    [[{}], [{ when: draft }], 'All records except where status is “draft”.'],
    [[{}], [{ when: { status: { $ne: 'draft' } } }], 'Only where status is “draft”.'],
    [[{ when: draft }, { when: { status: 'new' } }], [], 'Only where status is “draft” or “new”.'],
    [[{ fields: ['id', 'home'] }], [], 'Only these fields: id and home.'],
    [[{ fields: ['home.city'] }], [], 'Only these fields: home city.'],
    [[{ fields: ['home'] }], [{ fields: ['home.zip'] }], 'Only these fields: home city.'],
    [[{}], [{ fields: ['home.city'] }], 'Not these fields: home city.'],
    [[{}], [{ fields: ['tags.secret'] }], 'Not these fields: tags secret.'],
    [[{ when: draft }, { when: { ...draft, id: 1 } }], [], 'Only where status is “draft”.'],
    [[{ fields: ['id'], when: draft }], [], 'Only where status is “draft”. Only these fields: id.'],
    [
      [{}],
      [{ fields: ['total'], when: draft }],
      'For total: all records except where status is “draft”.',
    ],
    [
      [{ fields: ['id'] }, { fields: ['total'], when: draft }],
      [],
      'For id: all records. For total: only where status is “draft”. No other field.',
    ],
    [[{ when: draft }], [{ when: draft }], 'No records, though the section shows.'],
    [[{ fields: ['id'] }], [{ fields: ['id'] }], 'No fields, though the section shows.'],
  ])('allow %j, deny %j', (allow, deny, detail) => {
    expect(detailOf(allow, deny)).toBe(detail);
  });
});

test('a grant of every declared field is partial, since a record may have others', () => {
  const fields = ['id', 'teamId', 'status', 'total', 'due', 'tags', 'home'];
  expect(matrix(notes([{ fields }]))[0]?.access).toBe('partial');
});

test('names what would give a member more', () => {
  const of = (group: string, action: string, subject: string) =>
    matrix(totalaba).find((r) => r.group === group && r.action === action && r.subject === subject)
      ?.availableWith;
  expect(of('administrator', 'signOff', 'Session')).toEqual(['Allow Session Sign-Offs']);
  expect(of('basicUser', 'update', 'Contract')).toEqual(['Write access']);
  expect(of('basicUser', 'update', 'Location')).toBeUndefined();
  expect(of('therapist', 'update', 'Contract')).toBeUndefined();
});

describe('for profiles', () => {
  test('uses each profile’s own values', () => {
    const profiles = {
      inTeam: { id: 'u1', group: 'staff', attributes: { teamId: 7 } },
      noTeam: '{"id":"u2","group":"Staff"}',
    };
    const rows = matrix(notes([{ when: { teamId: user('teamId') } }]), { profiles });
    const row = { group: 'staff', subject: 'Note', action: 'read' };
    expect(rows.filter(({ action }) => action === 'read')).toEqual([
      { ...row, profile: 'inTeam', access: 'partial', detail: 'Only where team id is 7.' },
      { ...row, profile: 'noTeam', access: 'none' },
    ]);
  });

  test('shows scopes', () => {
    const rows = matrix(totalaba, { profiles: { limited: sampleProfiles.customNamedStudents } });
    expect(
      rows.filter(({ subject }) => subject === 'Student').map((r) => r.detail ?? r.access),
    ).toEqual([
      'Only where id is “student-1” or “student-2”.',
      'none',
      'Only where id is “student-1” or “student-2”.',
      'none',
    ]);
  });

  test('refuses a wrong one', () => {
    expect(() => matrix(totalaba, { profiles: { bad: { id: 'u' } } })).toThrow(ProfileError);
  });
});

test.each([
  [{ $or: [{ id: 1 }, { status: 'a' }] }, 'Only where id is 1 or status is “a”.'],
  [{ id: 1, total: { $lte: '5.00' } }, 'Only where id is 1 and total is at most “5.00”.'],
  [{ status: { $ne: 'a' } }, 'All records except where status is “a”.'],
])('puts a denial unless %j into words', (unless, detail) => {
  expect(detailOf([{}], [{ unless }])).toBe(detail);
});

test.each([
  [{ tags: { $all: ['a', 'b'] } }, 'tags does not include “a” and “b”'],
  [{ tags: { $size: 1 } }, 'tags does not have 1 item'],
  [{ tags: { $elemMatch: { done: true } } }, 'tags has no item where done is yes'],
  [{ status: { $regex: '^a' } }, 'status does not match /^a/'],
  [{ status: { $exists: true } }, 'status is missing'],
  [{ status: { $sameText: 'A' } }, 'status is not “a” in any letter case'],
  [{ due: { $gte: '2026-01-01' } }, 'due is not on or after “2026-01-01”'],
])('puts the opposite of %j into words', (unless, words) => {
  expect(detailOf([{}], [{ when: { id: 1 }, unless }])).toBe(
    `All records except where id is 1 and ${words}.`,
  );
});

describe('with several groups', () => {
  const rowsFor = (profile: object, policy = projects()) =>
    matrix(policy, { profiles: { u: profile } });

  test('says where each action holds, in the labels of the policy', () => {
    const rows = rowsFor(holding(held('viewer', 'p1'), held('editor', 'p2'), held('editor', 'p3')));
    expect(rows[0]).toMatchObject({ group: 'viewer', groups: ['viewer', 'editor'] });
    expect(rows.map((row) => row.detail ?? row.access)).toEqual([
      'Only where project is “p1”, “p2” or “p3”.',
      'Only where project is “p2” or “p3”.',
      'none',
      'none',
    ]);
  });

  test('one group’s denial does not hold back another', () => {
    const deny = [{ action: 'read', subject: 'Task', fields: ['cost'] }];
    const policy = projects({ groups: { guest: { extends: 'viewer', deny } } });
    expect(rowsFor(holding('guest'), policy)[0]?.detail).toBe('Not these fields: cost in euros.');
    expect(rowsFor(holding('guest', held('editor', 'p1')), policy)[0]?.detail).toBe(
      'For cost in euros: only where project is “p1”.',
    );
  });

  test('a limit stands above every group', () => {
    const custom = { scopes: { projects: ['p1'] } };
    expect(
      rowsFor({ ...holding('admin', 'editor'), settings: ['ownOnly'], custom })[1]?.detail,
    ).toBe('Only where project is “p1” or empty, and only where owner is “u1” or open is yes.');
  });
});
