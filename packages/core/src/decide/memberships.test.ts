import { createMongoAbility, subject } from '@casl/ability';
import { ProfileError } from 'rolecall';
import { describe, expect, test, vi } from 'vitest';
import { projects } from '../test-support/projects.ts';

const as = (group, rest = {}) => projects.abilityFor({ id: 'u1', group, ...rest });
const editorIn = (...ids) => ({ group: 'editor', in: { projects: ids } });
const task = (projectId, rest = {}) => ({ projectId, ownerId: 'u9', status: 'open', ...rest });

describe('several groups', () => {
  test('one group’s exception does not take from another', () => {
    const tasks = [task('p1'), task('p1', { status: 'done' })];
    expect(as(['editor']).filter('delete', 'Task', tasks)).toEqual([tasks[0]]);
    expect(as(['cleaner']).filter('delete', 'Task', tasks)).toEqual([tasks[1]]);
    const both = as(['editor', 'cleaner']);
    expect(both.filter('delete', 'Task', tasks)).toEqual(tasks);
    expect(tasks.map((record) => both.explain('delete', 'Task', { record }).source.name)).toEqual([
      'editor',
      'cleaner',
    ]);
    const stock = createMongoAbility(both.rules);
    expect(tasks.map((own) => stock.can('delete', subject('Task', own)))).toEqual([true, true]);
  });

  test('a field is shown where any one group shows it', () => {
    const ability = as(['viewer', 'member']);
    expect(ability.redact('Task', { ownerId: 'u1', budget: 5 })).toEqual({
      ownerId: 'u1',
      budget: 5,
    });
    expect(ability.redact('Task', { ownerId: 'u9', budget: 5 })).toEqual({ ownerId: 'u9' });
    expect(ability.explain('read', 'Task', { record: task('p1'), field: 'budget' })).toMatchObject({
      code: 'denied',
      source: { kind: 'group', name: 'viewer' },
    });
  });

  test('a denial names every group', () => {
    expect(as(['member', 'viewer']).explain('delete', 'Task').reason).toBe(
      'The Member and Viewer groups cannot delete Tasks.',
    );
  });

  test('no group is no access, whatever else is switched on', () => {
    const ability = as([], { permissions: ['billing'] });
    expect(ability.profile.group).toEqual([]);
    expect(ability.explain('read', 'Invoice')).toMatchObject({
      allowed: false,
      reason: 'You are not in any group yet.',
    });
    expect(as(['member'], { permissions: ['billing'] }).allows('read', 'Invoice')).toBe(true);
  });

  test('a top-level list of groups or roles grants nothing', () => {
    expect(as('member', { groups: ['editor'], roles: ['editor'] }).allows('delete', 'Task')).toBe(
      false,
    );
  });
});

describe('a group held in some places', () => {
  test.each([
    ['p1', true, true],
    [7, true, true],
    [7n, true, true],
    ['p2', false, false],
    [null, false, false],
    [undefined, false, false],
    [[], false, false],
    [['p1', '7'], true, true],
    [['p1', 'p2'], true, false],
    [['p1', undefined], true, false],
  ])('a task of %o: read %s, update %s', (projectId, reads, updates) => {
    const ability = as([editorIn('p1', 7)]);
    const record = task(projectId);
    expect(['read', 'update'].map((action) => ability.allows(action, 'Task', { record }))).toEqual([
      reads,
      updates,
    ]);
  });

  test('"for some record?" is yes only where a membership could allow it', () => {
    const ability = as([editorIn('p1')]);
    expect(ability.explain('update', 'Project')).toMatchObject({
      allowed: true,
      conditional: true,
    });
    expect(ability.allows('read', 'Invoice')).toBe(false);
    expect(ability.allows('create', 'Project')).toBe(false);
    expect(ability.allows('create', 'Task')).toBe(true);
    expect(ability.filter('manage', 'Project', [{ id: 'p1' }, { id: 'p2' }])).toEqual([
      { id: 'p1' },
    ]);
    expect(as([editorIn()]).allows('read', 'Task')).toBe(false);
    expect(as([editorIn('p1'), 'editor']).explain('read', 'Task').conditional).toBe(false);
  });

  test('every scope that is named must hold, within one membership', () => {
    const ability = as([
      { group: 'editor', in: { projects: ['p1'], orgs: ['a'] } },
      { group: 'editor', in: { projects: ['p2'], orgs: ['b'] } },
    ]);
    const tasks = [
      task('p1', { orgId: 'a' }),
      task('p1', { orgId: 'b' }),
      task('p2', { orgId: 'b' }),
    ];
    expect(ability.filter('read', 'Task', tasks)).toEqual([tasks[0], tasks[2]]);
    expect(ability.allows('read', 'Project')).toBe(false);
    expect(ability.explain('read', 'Task', { record: tasks[1] }).params.scope).toBe('orgs');
  });

  test('moving a task needs access in both projects', () => {
    const move = { before: task('p1'), after: task('p2') };
    expect(as([editorIn('p1')]).checkWrite('Task', move)).toMatchObject({
      allowed: false,
      code: 'notHeldHere',
      reason: 'You can update Tasks only in certain projects.',
    });
    expect(as([editorIn('p2')]).checkWrite('Task', move).allowed).toBe(false);
    expect(as([editorIn('p1'), editorIn('p2')]).checkWrite('Task', move).allowed).toBe(true);
  });

  test('write access and custom grants stay where their group is held', () => {
    const tasks = [task('p1'), task('p2')];
    const place = { projects: ['p1'] };
    const member = as(['viewer', { group: 'member', in: place }], { writable: ['Task'] });
    const allow = [{ action: 'update', subject: 'Task' }];
    const custom = as(['viewer', { group: 'custom', in: place }], { custom: { allow } });
    for (const ability of [member, custom]) {
      expect(ability.filter('update', 'Task', tasks)).toEqual([tasks[0]]);
    }
  });

  test('the reason names a scope field that is missing', () => {
    expect(as([editorIn('p1')]).explain('read', 'Task', { record: {} }).reason).toBe(
      'This record’s project id (projectId) is missing or not valid. You can read Tasks only in certain projects.',
    );
  });

  test('10,000 memberships work, and make one rule for CASL', () => {
    const ability = as(Array.from({ length: 10_000 }, (_, index) => editorIn(`p${index}`)));
    const tasks = [task('p9999'), task('p10000')];
    expect(ability.filter('update', 'Task', tasks)).toEqual([tasks[0]]);
    expect(ability.rulesFor('read', 'Task')).toHaveLength(1);
  });
});

describe('reading memberships', () => {
  test('names and ids come in any spelling, and the result reads the same again', () => {
    const profile = projects.parseProfile({
      id: 1,
      group: [
        'MEMBER',
        { Group: 'Viewer' },
        { group: 'Editor', in: { Projects: [1, 2n, ' p3 '] } },
      ],
    });
    expect(profile.group).toEqual(['member', 'viewer', editorIn('1', '2', 'p3')]);
    expect(projects.parseProfile(JSON.stringify(profile))).toEqual(profile);
    expect(projects.parseProfile({ id: 1, group: 'viewer' }).group).toEqual(['viewer']);
  });

  test.each([
    [null, 'group', /\[\] for none/],
    [['boss'], 'group[0]', /unknown group "boss"/],
    [[{ group: 'editor', in: {} }], 'group[0].in', /name a scope/],
    [[{ group: 'editor', in: null }], 'group[0].in', /name a scope/],
    [[{ group: 'editor', in: undefined }], 'group[0].in', /name a scope/],
    [[{ group: 'editor', in: { teams: ['t'] } }], 'group[0].in.teams', /Valid: projects, orgs/],
    [[{ group: 'editor', in: { projects: null } }], 'group[0].in.projects', /a list/],
    [[{ group: 'editor', projects: ['p1'] }], 'group[0]', /unknown key "projects"/],
    [Array(10_001).fill('member'), 'group', /limit of 10,000 memberships/],
    [Array(2).fill(editorIn(...Array(50_001).fill('p'))), 'group', /limit of 100,000 ids/],
  ])('%# is refused', (group, path, message) => {
    expect(() => as(group)).toThrow(ProfileError);
    expect(() => as(group)).toThrow(
      expect.objectContaining({ path, message: expect.stringMatching(message) }),
    );
  });

  test('`in` at the top of a profile is refused', () => {
    expect(() => as('editor', { in: { projects: ['p1'] } })).toThrow(/inside a membership/);
  });
});

describe('a setting that limits', () => {
  test('it stands above every grant', () => {
    const ability = as(['editor'], { settings: { readOnly: 'yes' } });
    expect(ability.actionsFor('Task')).toEqual(['read']);
    expect(ability.explain('update', 'Invoice').source).toEqual({
      kind: 'setting',
      name: 'readOnly',
    });
    expect(as(['editor'], { settings: { readOnly: false } }).allows('update', 'Invoice')).toBe(
      true,
    );
  });

  test('given as both on and off, it is on', () => {
    for (const settings of [
      { readOnly: false, read_only: true },
      { readOnly: true, read_only: false },
    ]) {
      expect(as(['editor'], { settings }).allows('update', 'Invoice')).toBe(false);
    }
  });

  test.each([
    [{ settings: { readOnyl: true } }, /unknown setting "readOnyl"/],
    [{ settings: 'beta readOnyl' }, /unknown setting "readOnyl"/],
    [{ settings: { readOnly: 'maybe' } }, /neither yes nor no/],
    [{ readOnly: true }, /belongs under settings/],
    [{ setting: { readOnly: true } }, /belongs under settings/],
    [{ permissions: ['readOnly'] }, /belongs under settings/],
    [{ settings: new Map([['readOnly', true]]) }, /plain object/],
    [{ settings: {}, Settings: { readOnly: true } }, /given twice/],
  ])('%j is refused', (rest, message) => {
    expect(() => as(['editor'], rest)).toThrow(message);
  });

  test('a setting that only grants is still forgiven its value', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect(as(['editor'], { settings: { beta: 'maybe' } }).profile.settings).toEqual({
      beta: false,
    });
    expect(warn).toHaveBeenCalledOnce();
  });
});
