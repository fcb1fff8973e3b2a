import { totalaba } from 'rolecall/totalaba';
import { describe, expect, test } from 'vitest';

const NEEDS_SETTING = 'You need “Allow Session Sign-Offs” to sign off Sessions.';
const ready = { id: 'x', studentId: 's1', minutes: 60, status: 'Ready for review' };
const signs = { settings: { allowSessionSignOffs: true } };

const as = (group, profile = {}) => totalaba.abilityFor({ id: 'me', group, ...profile });
const change = (ability, changes, before = ready) =>
  ability.checkWrite('Session', { before, after: { ...before, ...changes } });
const create = (ability, status) => ability.checkWrite('Session', { after: { ...ready, status } });

describe.each([
  ['administrator', {}],
  ['bcba', {}],
  ['officeStaff', {}],
  ['therapist', {}],
  ['basicUser', { writable: ['Session'] }],
  ['custom', { custom: { basedOn: 'administrator' } }],
])('%s', (group, profile) => {
  const [without, withSetting] = [as(group, profile), as(group, { ...profile, ...signs })];

  test.each(['Completed', 'completed', ' COMPLETED '])('needs the setting for %j', (status) => {
    const refusal = { allowed: false, reason: NEEDS_SETTING };
    expect(change(without, { status })).toMatchObject(refusal);
    expect(create(without, status)).toMatchObject(refusal);
    expect(change(withSetting, { status, minutes: 45 }).allowed).toBe(true);
    expect(create(withSetting, status).allowed).toBe(true);
  });

  test.each([[''], [null], [['Completed']], [3]])(
    'needs it for %j, which could mean that',
    (status) => {
      expect(change(without, { status }).allowed).toBe(false);
      expect(change(withSetting, { status }).allowed).toBe(true);
    },
  );

  test('does not need it for any other change', () => {
    expect(change(without, { status: 'In progress' }).allowed).toBe(true);
    expect(change(without, { notes: 'a' }, { ...ready, status: 'Completed' }).allowed).toBe(true);
    expect(change(without, { notes: 'a' }, { ...ready, status: null }).allowed).toBe(true);
    expect(create(without, 'Ready for review').allowed).toBe(true);
    expect(create(without, undefined).allowed).toBe(true);
  });
});

test('the setting completes a session, and changes nothing else', () => {
  const reader = as('basicUser', signs);
  expect(change(reader, { status: 'Completed' }).allowed).toBe(true);
  expect(change(reader, { status: 'Completed', minutes: 600 }).allowed).toBe(false);
  expect(change(reader, { status: '' }).allowed).toBe(false);
  expect(change(reader, ready, { ...ready, status: 'Completed' }).allowed).toBe(false);
  expect(create(reader, 'Completed').allowed).toBe(false);
});

test('a user who is limited to named students signs off only theirs', () => {
  const custom = { basedOn: 'therapist', scopes: { students: ['s1'] } };
  const ability = as('custom', { ...signs, custom });
  const completed = { status: 'Completed' };
  const others = { ...ready, studentId: 's2' };
  expect(change(ability, completed).allowed).toBe(true);
  expect(change(ability, completed, others).code).toBe('outOfScope');
  expect(change(ability, { ...completed, studentId: 's1' }, others).code).toBe('outOfScope');
  expect(change(ability, { ...completed, studentId: 's2' }).code).toBe('outOfScope');
});
