import { extendPolicy, type Policy, parsePolicy, user } from 'rolecall';
import { sampleProfiles, totalaba } from 'rolecall/totalaba';
import { describe, expect, test } from 'vitest';
import { diff } from '../index.ts';
import { notes } from '../test-support/notes.ts';

const ofStaff = (before: Policy, after: Policy) =>
  diff({ policy: before, group: 'staff' }, { policy: after, group: 'staff' });
const effects = (before: Policy, after: Policy) =>
  ofStaff(before, after)
    .filter(({ action }) => action === 'read')
    .map(({ effect }) => effect);
const where = (...conditions: object[]) => notes(conditions.map((when) => ({ when })));
const users = (before: unknown, after: unknown) =>
  diff({ policy: totalaba, profile: before }, { policy: totalaba, profile: after });

describe('two users', () => {
  test('BCBA against Office Staff is empty', () => {
    expect(users(sampleProfiles.bcba, sampleProfiles.officeStaff)).toEqual([]);
    const [bcba, office] = ['bcba', 'Office Staff'].map((group) => ({ policy: totalaba, group }));
    expect(diff(bcba as never, office as never)).toEqual([]);
  });

  test('names the fields that are lost', () => {
    const changes = users(sampleProfiles.officeStaff, sampleProfiles.customFieldLimits);
    expect(changes.find(({ subject }) => subject === 'Student')).toEqual({
      subject: 'Student',
      action: 'read',
      effect: 'lost',
      fields: ['ssn', 'address'],
      before: 'all records',
      after: 'no access',
      description: 'Can no longer read Students (fields: ssn and address).',
    });
  });

  test('names the conditions', () => {
    const changes = users(sampleProfiles.therapist, sampleProfiles.bcba);
    expect(changes.map(({ description }) => description)).toContain(
      'Can view more Appointments on the calendar. Now: all records. Before: only where assigned to id is “staff-4”.',
    );
  });

  test('somebody signed out has nothing', () => {
    const reporter = { id: 'u', group: 'custom', permissions: ['runReports'] };
    expect(users(null, reporter).map(({ description }) => description)).toEqual([
      'Can now read Reports.',
      'Can now run Reports.',
      'Can now export Reports.',
    ]);
  });

  test('finds the one id that differs among 100,000', () => {
    const ids = Array.from({ length: 100_000 }, (_, index) => `s${index}`);
    const limitedTo = (students: string[]) => ({
      id: 'u',
      group: 'therapist',
      custom: { scopes: { students } },
    });
    const changes = users(limitedTo(ids.slice(0, -1).reverse()), limitedTo(ids));
    expect(new Set(changes.map(({ effect }) => effect))).toEqual(new Set(['gained']));
    expect(changes.find(({ subject }) => subject === 'Student')?.description).toMatch(
      /^Can read more Students\. .{0,300} Added to the list for id: “s99999”\.$/,
    );
  });
});

describe('is quiet where it can prove equality', () => {
  test.each([
    ['$eq and $in', [{ status: 'a' }], [{ status: { $in: ['a', 'a'] } }]],
    ['the order of tests', [{ status: 'a', total: 1 }], [{ total: 1, status: 'a' }]],
    ['a list and its parts', [{ status: { $in: ['a', 'b'] } }], [{ status: 'b' }, { status: 'a' }]],
    ['a grant within another', [{ status: 'a' }], [{ status: 'a' }, { status: 'a', total: 1 }]],
    ['a bound as decimal text', [{ total: { $lte: 500 } }], [{ total: { $lte: '500.00' } }]],
    ['$or and two rules', [{ $or: [{ id: 1 }, { total: 1 }] }], [{ total: 1 }, { id: 1 }]],
    ['$and and one condition', [{ $and: [{ id: 1 }, { total: 1 }] }], [{ total: 1, id: 1 }]],
    ['$all of nothing and no grant', [{ tags: { $all: [] } }], []],
    ['one instant', [{ due: { $lt: '2026-01-01' } }], [{ due: { $lt: '2026-01-01T01:00+01:00' } }]],
  ])('%s', (_, before, after) => {
    expect(ofStaff(where(...before), where(...after))).toEqual([]);
  });

  test('a grant of some records, and a denial of the others', () => {
    const denial = notes([{ when: { status: 'a' } }], [{ when: { status: { $ne: 'a' } } }]);
    expect(ofStaff(where({ status: 'a' }), denial)).toEqual([]);
  });

  test('a denial with unless, and a grant of what it spares', () => {
    const sparing = notes([{}], [{ unless: { status: 'a', total: 1 } }]);
    expect(
      diff(
        { policy: sparing, group: 'staff' },
        { policy: where({ status: 'a', total: 1 }), group: 'staff' },
      ),
    ).toEqual([]);
  });

  test('a part of a field that is granted already', () => {
    const more = notes([{ fields: ['home', 'home.city'] }]);
    expect(ofStaff(notes([{ fields: ['home'] }]), more)).toEqual([]);
  });
});

describe('tells a widening from a narrowing', () => {
  test.each([
    [{ status: 'a' }, { status: { $in: ['a', 'b'] } }],
    [{ status: { $nin: ['a', 'b'] } }, { status: { $ne: 'a' } }],
    [{ status: 'a', total: 1 }, { status: 'a' }],
    [{ total: { $lt: 5 } }, { total: { $lte: 5 } }],
    [{ total: { $gte: 6 } }, { total: { $gt: 5 } }],
    [{ total: { $lt: '500.00' } }, { total: { $lt: '10000' } }],
    [{ total: { $lt: '9007199254740992' } }, { total: { $lt: '9007199254740993' } }],
    [{ total: { $lt: user('limit') } }, { total: { $lte: user('limit') } }],
    // Both match 7 and "7". Only the number matches "7.0".
    [{ id: '7' }, { id: 7 }],
    [{ due: { $gt: '2026-02-01' } }, { due: { $gt: '2026-01-01' } }],
    [{ tags: { $all: ['a', 'b'] } }, { tags: { $all: ['a'] } }],
  ])('%j lies within %j', (narrow, wide) => {
    expect(effects(where(narrow), where(wide))).toEqual(['gained']);
    expect(effects(where(wide), where(narrow))).toEqual(['lost']);
  });
});

describe('never misses a widening', () => {
  test('another value of the profile', () => {
    const changes = ofStaff(where({ teamId: user('teamId') }), where({ teamId: user('unitId') }));
    expect(changes.map(({ description }) => description)).toEqual([
      'May now read other Notes. Now: only where team id is the user’s unit id. Before: only where team id is the user’s team id.',
      'May no longer read some Notes. Now: only where team id is the user’s unit id. Before: only where team id is the user’s team id.',
    ]);
  });

  test('a list that no longer needs a value that some profiles lack', () => {
    const before = where({ teamId: { $in: ['shared', user('teamId')] } });
    expect(effects(before, where({ teamId: 'shared' }))).toContain('gained');
  });

  test('records whose value is missing', () => {
    const either = where({ status: 'a' }, { status: { $ne: 'a' } });
    expect(effects(either, notes([{}]))).toEqual(['gained']);
  });

  test('a value that is a list', () => {
    const before = notes([{ when: { tags: 'a' } }], [{ when: { tags: 'b' } }]);
    expect(effects(before, where({ tags: 'a' }))).toEqual(['gained']);
  });

  test('fields that are not declared', () => {
    const declared = ['id', 'teamId', 'status', 'total', 'due', 'tags', 'home'];
    expect(ofStaff(notes([{ fields: declared }]), notes([{}]))).toMatchObject([
      { effect: 'gained', fields: ['*'] },
    ]);
    const parts = notes([{ fields: ['home.city', 'home.zip'] }]);
    expect(ofStaff(parts, notes([{ fields: ['home'] }]))).toMatchObject([
      { fields: ['home.*'], description: 'Can now read Notes (field: the rest of home).' },
    ]);
  });

  test('a bound that orders by the alphabet, in place of a number', () => {
    expect(effects(where({ total: { $lt: '9' } }), where({ total: { $lt: '1,000' } }))).toContain(
      'gained',
    );
  });

  test('a month, which orders dates too, in place of a word', () => {
    const before = where({ due: { $lt: 'w' } });
    expect(effects(before, where({ due: { $lt: '2026-03' } }))).toContain('gained');
  });

  test('a look-alike of a denied field that is now declared', () => {
    const declaring = (...fields: string[]) =>
      notes([{}], [{ fields: ['taxId'] }], { subjects: { Note: { actions: ['read'], fields } } });
    expect(ofStaff(declaring('taxId'), declaring('taxId', 'tax_id'))).toMatchObject([
      { effect: 'gained', fields: ['tax_id'] },
    ]);
  });

  test('a section that shows with no record in it', () => {
    expect(ofStaff(notes([]), where({ status: { $in: [] } }))[0]?.description).toBe(
      'Can now read Notes: no records, though the section shows.',
    );
  });

  test('a difference that the sentence cuts off', () => {
    const long = 'x'.repeat(60);
    const [change] = ofStaff(where({ status: `${long}a` }), where({ status: `${long}b` }));
    expect(change?.description).toContain('The rules differ in a detail that this leaves out');
  });
});

describe('two whole policies', () => {
  const summary = (before: Policy, after: Policy) =>
    diff({ policy: before }, { policy: after }).map(
      ({ holder, effect, action, subject }) => `${holder?.label}: ${effect} ${action} ${subject}`,
    );
  const edited = (edit: (definition: ReturnType<typeof JSON.parse>) => void) => {
    const definition = JSON.parse(JSON.stringify(totalaba));
    edit(definition);
    return parsePolicy(definition);
  };

  test('labels and reasons are no change', () => {
    const renamed = extendPolicy(totalaba, { groups: { bcba: { label: 'Analyst' } } });
    expect(summary(totalaba, renamed)).toEqual([]);
  });

  test('a permission that grants more, and a group that can be granted more', () => {
    const wider = extendPolicy(totalaba, {
      permissions: { runReports: { allow: [{ action: 'delete', subject: 'Report' }] } },
      groups: { basicUser: { writable: ['SessionApproval'] } },
    });
    expect(summary(totalaba, wider)).toEqual([
      'Basic User, given write access: gained read SessionApproval',
      'Basic User, given write access: gained create SessionApproval',
      'Basic User, given write access: gained update SessionApproval',
      'Run Reports: gained delete Report',
    ]);
  });

  test('a restriction that is lifted, though no group gains by it', () => {
    expect(
      summary(
        totalaba,
        edited(({ restrictions }) => restrictions.pop()),
      ),
    ).toEqual([
      'The most that Custom can be granted: gained create ModifierCode',
      'The most that Custom can be granted: gained update ModifierCode',
      'The most that Custom can be granted: gained delete ModifierCode',
    ]);
  });

  test('a subject that leaves a scope', () => {
    const wider = edited(({ scopes }) => delete scopes.students.Diagnosis);
    expect(diff({ policy: totalaba }, { policy: wider })[0]).toMatchObject({
      holder: { kind: 'scope', name: 'students', label: 'Users limited to certain students' },
      description:
        'Can read more Diagnoses. Now: all records. Before: only where student id is the user’s listed students or empty.',
    });
  });

  test('a scope that is removed, or spelt anew with a subject left out', () => {
    const scoped = (scopes: Record<string, Record<string, string>>) => notes([], [], { scopes });
    const before = scoped({ teams: { Note: 'teamId' } });
    expect(summary(before, scoped({}))).toContain('Users limited to certain teams: lost read Note');
    expect(summary(before, scoped({ Teams: {} }))).toContain(
      'Users limited to certain teams: gained read Note',
    );
  });

  test('a denial that the group custom no longer lays on its base', () => {
    const custom = { deny: [{ action: 'read', subject: 'Note' }] };
    expect(summary(notes([{}], [], { groups: { custom } }), notes([{}]))).toEqual([
      'Custom, based on Staff: gained read Note',
    ]);
  });

  test('a new group', () => {
    const more = notes([{}], [], { groups: { guest: { extends: 'staff' } } });
    expect(summary(notes([{}]), more)).toEqual(['guest: gained read Note']);
    expect(summary(more, notes([{}]))).toEqual(['guest: lost read Note']);
  });

  test('10,000 rules that differ in one', () => {
    const conditions = Array.from({ length: 9_999 }, (_, id) => ({ id, status: 'a' }));
    const more = where(...conditions, { id: -1, status: 'a' });
    expect(effects(where(...conditions), more)).toEqual(['gained']);
  });
});

test('refuses sides that cannot be compared', () => {
  const policy = totalaba;
  expect(() => diff({ policy }, { policy, group: 'bcba' })).toThrow('on both sides');
  expect(() => diff({ policy, group: 'boss' }, { policy, group: 'bcba' })).toThrow(
    '"boss". Valid:',
  );
  expect(() => users(undefined, undefined)).toThrow('expected an object');
  expect(() => diff(policy as never, policy as never)).toThrow('Each side of a diff');
});
