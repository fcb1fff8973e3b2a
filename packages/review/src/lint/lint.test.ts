import { type Policy, parsePolicy } from 'rolecall';
import { totalaba } from 'rolecall/totalaba';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { lint } from '../index.ts';
import { notes } from '../test-support/notes.ts';

const found = (policy: Policy) => lint(policy).map(({ code, path }) => `${code} ${path}`);
const read = { action: 'read', subject: 'Note' };
const draft = { status: 'draft' };

// The core warns of an undeclared field too.
beforeEach(() => void vi.spyOn(console, 'warn').mockReturnValue());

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

describe('a group’s denial that is overridden', () => {
  const withExtra = (deny: object, grant: object, rest?: object) =>
    notes([{ action: 'manage' }], [deny], {
      permissions: { extra: { label: 'Extra', allow: [{ ...read, ...grant }] } },
      ...rest,
    });
  const total = { fields: ['total'] };

  test('names what overrides it, and the limits that would hold', () => {
    const settings = { wide: { label: 'Wide', allow: [{ ...read, action: 'update' }] } };
    expect(lint(withExtra(total, {}, { settings }))).toEqual([
      {
        code: 'overridden-denial',
        path: 'groups.staff.deny[0]',
        message:
          'This denial is overridden by the permission “Extra” and the setting “Wide”. For a limit that no grant lifts, use a restriction (for everyone), or a setting’s deny or a profile’s custom.deny (for some users).',
      },
    ]);
  });

  test.each([
    ['another field', total, { fields: ['id'] }],
    ['another action', { action: 'delete' }, {}],
    ['an action that the denial only implies', total, { action: 'delete' }],
    ['other records', { when: draft }, { when: { status: 'open' } }],
    ['the records that it spares', { unless: { id: 1 } }, { when: { id: 1 } }],
  ])('not by a grant of %s', (_, deny, grant) => {
    expect(found(withExtra(deny, grant))).toEqual([]);
  });

  test('not by a setting that repeats it', () => {
    const settings = { wide: { allow: [read], deny: [{ ...read, ...total }] } };
    expect(found(notes([{}], [total], { settings }))).toEqual([]);
  });
});

test('a setting’s denial within a restriction', () => {
  const settings = { limit: { deny: [{ ...read, when: draft }] } };
  const restrictions = [{ ...read, when: draft, reason: 'Drafts are private.' }];
  expect(found(notes([{}], [], { settings, restrictions }))).toEqual([
    'useless-denial settings.limit.deny[0]',
  ]);
});

test('a rule with $or is redundant only if each alternative is', () => {
  const either = { when: { $or: [draft, { id: 1 }] } };
  expect(found(notes([{ when: draft }, either]))).toEqual([
    'redundant-grant groups.staff.allow[0]',
  ]);
});

test('manage beside a list of every action is not redundant, since it can be asked', () => {
  const groups = { lead: { extends: 'staff', allow: [{ action: 'manage', subject: 'Note' }] } };
  const everyAction = ['create', 'update', 'delete'].map((action) => ({ action }));
  expect(found(notes(everyAction, [], { groups }))).toEqual([]);
});

test('an undeclared field under unless, or in a transition', () => {
  const Note = { fields: ['status'], transitions: { delete: { stauts: 'gone' } } };
  expect(found(notes([{}], [{ unless: { onwer: 1 } }], { subjects: { Note } }))).toEqual([
    'undeclared-field subjects.Note.transitions.delete',
    'undeclared-field groups.staff.deny[0].unless',
  ]);
});

test('a drop box need not be readable', () => {
  const subjects = { Note: { writeImpliesRead: false } };
  expect(found(notes([{ action: 'create' }], [], { subjects }))).toEqual([]);
});
