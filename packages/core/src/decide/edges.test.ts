import { createMongoAbility, subject as tag } from '@casl/ability';
import { explainDraft } from '@rolecall/core/internal';
import { parsePolicy, user } from 'rolecall';
import { describe, expect, test } from 'vitest';
import { personAbility } from '../test-support/records.ts';

const range = (length, make) => Array.from({ length }, (_, index) => make(index));
const reads = (ability, records) =>
  records.map((record) => ability.allows('read', 'Person', { record }));

describe('rules that are many enough for an index', () => {
  const byTeam = range(9, (index) => ({ when: { team: `t${index}` } }));

  test('deny a value that any of them cannot judge', () => {
    const ability = personAbility({ deny: [...byTeam, { when: { team: 7 } }] });
    const teams = ['t8', 7, '007', undefined, ['x', 't1'], 'x', 8];
    const records = teams.map((team) => ({ team }));
    expect(reads(ability, records)).toEqual([false, false, false, false, false, true, true]);
  });

  test('keep their ranks among grants, denials and rules on other fields', () => {
    const allow = [...byTeam, { when: { open: true } }];
    const ability = personAbility({ allow, deny: [{ when: { team: 't1' } }, { when: { a: 1 } }] });
    const records = [
      { team: 't0', a: 0, open: false },
      { team: 't0', a: 1, open: false },
      { team: 't1', a: 0, open: true },
      { team: 'x', a: 0, open: true },
      { a: 0, open: true },
    ];
    expect(reads(ability, records)).toEqual([true, false, false, true, false]);
  });

  test.each([
    [{ when: { team: { $in: [true, 'z'] } } }, 'true', false],
    [{ when: { team: { $ne: 'z' } } }, 'x', false],
    [{ unless: { team: 'z' } }, 'x', false],
    [{ unless: { team: 'z' } }, 'z', true],
  ])('are not mixed up with %j, on %j', (rule, team, allowed) => {
    expect(reads(personAbility({ deny: [...byTeam, rule] }), [{ team }])).toEqual([allowed]);
  });

  test('find an instant in any spelling', () => {
    const allow = range(9, (day) => ({ when: { day: `2026-03-0${day + 1}` } }));
    const records = [{ day: new Date('2026-03-04') }, { day: new Date('2026-04-04') }];
    expect(reads(personAbility({ allow }), records)).toEqual([true, false]);
  });
});

test('two declared fields that look alike are two fields', () => {
  const ability = personAbility({ fields: ['_id', 'id'], deny: [{ fields: ['_id'] }] });
  expect(ability.permittedFields('read', 'Person')).toEqual(['id']);
});

describe('a draft', () => {
  const mayBecome = (ability, record) =>
    explainDraft(ability, { action: 'create', subject: 'Person', record, field: 'name' }).allowed;

  test.each([
    [{}, true],
    [{ team: 'a' }, true],
    [{ team: 'a', locked: false }, true],
    [{ team: 'b' }, false],
    [{ locked: true }, false],
  ])('is given the benefit of what it lacks: %j', (record, allowed) => {
    const rules = { allow: [{ when: { team: 'a' } }], deny: [{ when: { locked: true } }] };
    expect(mayBecome(personAbility(rules), record)).toBe(allowed);
  });

  test('needs one of the places where a group is held', () => {
    const ability = parsePolicy({
      membership: 'many',
      subjects: { Person: {} },
      scopes: { teams: { Person: 'team' } },
      groups: { staff: { allow: [{ action: 'create', subject: 'Person' }] } },
    }).abilityFor({
      id: 1,
      group: ['a', 'b'].map((team) => ({ group: 'staff', in: { teams: [team] } })),
    });
    const drafts = [{}, { team: 'b' }, { team: 'c' }];
    expect(drafts.map((draft) => mayBecome(ability, draft))).toEqual([true, true, false]);
  });
});

describe('a scope', () => {
  const policy = parsePolicy({
    subjects: { Person: {}, Team: {}, Note: {} },
    scopes: { teams: { Person: 'team', Team: 'id' } },
    groups: { staff: { allow: [{ action: 'manage', subject: 'all' }] } },
  });
  const ability = policy.abilityFor({
    id: 1,
    group: 'staff',
    custom: { scopes: { teams: ['a'] } },
  });

  test.each([
    ['read', 'Person', { team: null }, true],
    ['update', 'Person', { team: null }, true],
    ['create', 'Person', { team: 'a' }, true],
    ['read', 'Person', { team: ['a', 'b'] }, true],
    ['update', 'Person', { team: ['a', 'b'] }, false],
    ['update', 'Person', { team: ['a'] }, true],
    ['read', 'Team', { id: null }, false],
    ['update', 'Team', { id: 'a' }, true],
    ['create', 'Team', { id: 'a' }, false],
    ['update', 'Note', {}, true],
  ])('%s %s %j: %s', (action, subject, record, allowed) => {
    expect(ability.allows(action, subject, { record })).toBe(allowed);
  });
});

describe('a value that the profile lacks', () => {
  test('spoils the whole of a list', () => {
    const when = { team: { $nin: ['a', user('team')] } };
    expect(reads(personAbility({ allow: [{ when }] }), [{ team: 'b' }])).toEqual([false]);
  });

  test('inside $elemMatch drops a grant, and widens a denial', () => {
    const when = { seats: { $elemMatch: { role: 'lead', team: user('team') } } };
    const records = ['lead', 'guest'].map((role) => ({ seats: [{ role, team: 'a' }] }));
    expect(reads(personAbility({ allow: [{ when }] }), records)).toEqual([false, false]);
    expect(reads(personAbility({ deny: [{ when }] }), records)).toEqual([false, true]);
    expect(reads(personAbility({ deny: [{ unless: when }] }), records)).toEqual([false, false]);
  });
});

test('a list in a profile with a `null` in it is missing', () => {
  const rules = { allow: [{ when: { team: { $in: user('teams') } } }] };
  const ability = personAbility(rules, { attributes: { teams: ['a', null] } });
  expect(reads(ability, [{ team: null }, { team: 'a' }])).toEqual([false, false]);
});

test('an index finds grants through a list, and beside rules that it does not hold', () => {
  const byTeam = range(9, (index) => ({ when: { team: `t${index}` } }));
  const ability = personAbility({ allow: [...byTeam, { when: { open: true } }] });
  const records = [{ team: ['x', 't1'] }, { team: 't1' }, { team: 'x', open: true }, { team: 'x' }];
  expect(reads(ability, records)).toEqual([true, true, true, false]);
});

test('an index of denials holds a value that only its numbers cannot judge', () => {
  const deny = [...range(9, (index) => `t${index}`), 7].map((team) => ({ when: { team } }));
  expect(reads(personAbility({ deny }), [{ team: '1,000' }])).toEqual([false]);
});

describe('a group that is held in a place', () => {
  const policy = parsePolicy({
    membership: 'many',
    subjects: { Person: {} },
    scopes: { teams: { Person: 'team' } },
    groups: {
      staff: { allow: [{ action: 'read', subject: 'Person', when: { open: true } }] },
      custom: {},
    },
  });
  const ability = policy.abilityFor({ id: 1, group: [{ group: 'staff', in: { teams: ['a'] } }] });

  test('says whether the place or the record is at fault', () => {
    const codeOf = (team) =>
      ability.explain('read', 'Person', { record: { team, open: false } }).code;
    expect(['a', 'b'].map(codeOf)).toEqual(['otherRecordsOnly', 'notHeldHere']);
  });

  test('may be Custom with no rules of its own', () => {
    expect(policy.abilityFor({ id: 1, group: ['custom'] }).allows('read', 'Person')).toBe(false);
  });
});

test('a Custom user can be granted what their base group lists as writable', () => {
  const policy = parsePolicy({ subjects: { Note: {} }, groups: { basic: { writable: ['Note'] } } });
  const profile = { id: 1, group: 'custom', custom: { basedOn: 'basic' } };
  expect(policy.abilityFor(profile).explain('update', 'Note').code).toBe('needsWriteAccess');
  expect(policy.abilityFor({ ...profile, writable: ['Note'] }).allows('update', 'Note')).toBe(true);
});

test.each([
  [{ group: ['staff'], custom: { scopes: { teams: ['7'] } } }],
  [{ group: [{ group: 'staff', in: { teams: ['7'] } }] }],
])('stock CASL finds an id of %j as a number too', (profile) => {
  const { rules } = parsePolicy({
    membership: 'many',
    subjects: { Person: {} },
    scopes: { teams: { Person: 'team' } },
    groups: { staff: { allow: [{ action: 'read', subject: 'Person' }] } },
  }).abilityFor({ id: 1, ...profile });
  const reaches = (team) => createMongoAbility(rules).can('read', tag('Person', { team }));
  expect([7, '7', 8].map(reaches)).toEqual([true, true, false]);
});
