import { type Policy, parsePolicy } from 'rolecall';
import { totalaba } from 'rolecall/totalaba';
import { describe, expect, test } from 'vitest';
import { lint } from '../index.ts';
import { notes } from '../test-support/notes.ts';

const found = (policy: Policy) => lint(policy).map(({ code, path }) => `${code} ${path}`);
const read = { action: 'read', subject: 'Note' };
const draft = { status: 'draft' };

test('the TotalABA policy passes', () => {
  expect(lint(totalaba)).toEqual([]);
});

describe('a redundant grant', () => {
  test.each([
    ['a repeat, named once', [{}, {}], 1],
    ['a read that a write implies', [{}, { action: 'update' }], 0],
    ['some records beside all', [{ when: draft }, {}], 0],
    ['a part beside the whole', [{ fields: ['home'] }, { fields: ['home.zip'] }], 1],
  ])('%s', (_, allow, index) => {
    expect(found(notes(allow))).toEqual([`redundant-grant groups.staff.allow[${index}]`]);
  });

  test('one that is inherited, unless the parent denies part of it', () => {
    const groups = { lead: { extends: 'staff', allow: [read] } };
    expect(found(notes([{}], [], { groups }))).toEqual(['redundant-grant groups.lead.allow[0]']);
    expect(found(notes([{}], [{ when: draft }], { groups }))).toEqual([]);
  });

  test('one that a restriction overrules', () => {
    const remove = { action: 'delete', subject: 'Note' };
    const rest = {
      permissions: { purge: { allow: [remove] } },
      restrictions: [{ ...remove, reason: 'Kept.' }],
    };
    expect(found(notes([{}], [], rest))).toEqual(['redundant-grant permissions.purge.allow[0]']);
  });
});

describe('a denial that denies nothing', () => {
  test.each([
    ['an action that is not granted', [{}], [{ action: 'delete' }]],
    ['a field that is not granted', [{ fields: ['id'] }], [{ fields: ['total'] }]],
    ['records that are not granted', [{ when: { status: { $ne: 'draft' } } }], [{ when: draft }]],
  ])('%s', (_, allow, deny) => {
    expect(found(notes(allow, deny))).toEqual(['useless-denial groups.staff.deny[0]']);
  });

  test('a restriction within another, but not one on what no group has', () => {
    const remove = { action: 'delete', subject: 'Note', reason: 'Kept.' };
    const restrictions = [{ ...remove, when: draft }, remove];
    expect(found(notes([{}], [], { restrictions }))).toEqual(['useless-denial restrictions[0]']);
  });

  test('not a denial of the group custom, which limits any base', () => {
    expect(found(notes([{}], [], { groups: { custom: { deny: [read] } } }))).toEqual([]);
  });
});

test('a subject that nobody can read', () => {
  const policy = parsePolicy({
    subjects: { Lost: {}, Job: { actions: ['run'] }, ByPermission: {}, ByWritable: {} },
    groups: { staff: { writable: ['ByWritable'] } },
    permissions: { extra: { allow: [{ action: 'read', subject: 'ByPermission' }] } },
  });
  expect(lint(policy).map(({ path, message }) => `${path}: ${message}`)).toEqual([
    'subjects.Lost: No group, permission or setting can read Lost.',
    'subjects.Job: No group, permission or setting can use Job.',
  ]);
});

test('a condition on an undeclared field', () => {
  const when = {
    stauts: 'a',
    'home.town': 'b',
    'tags.0.name': 'c',
    home: { $elemMatch: { zip: 1 } },
  };
  expect(lint(notes([{ when }]))).toEqual(
    ['stauts', 'home.town'].map((field) => ({
      code: 'undeclared-field',
      path: 'groups.staff.allow[0].when',
      message: `The condition tests "${field}", which is not a declared field of Note. A record without it is denied.`,
    })),
  );
});

test('a restriction with no reason', () => {
  const restrictions = [{ action: 'delete', subject: 'Note' }];
  expect(found(notes([{}], [], { restrictions }))).toEqual(['missing-reason restrictions[0]']);
});
