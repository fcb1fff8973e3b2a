import type { Policy } from 'rolecall';
import { describe, expect, test } from 'vitest';
import { diff } from '../index.ts';
import { held, holding, projects } from '../test-support/projects.ts';

const policy = projects();
const changes = (before: object, after: object) =>
  diff({ policy, profile: before }, { policy, profile: after });
const sentences = (before: object, after: object) =>
  changes(before, after).map(({ description }) => description);
const summary = (before: Policy, after: Policy) =>
  diff({ policy: before }, { policy: after }).map(
    ({ holder, effect, action, subject }) => `${holder?.label}: ${effect} ${action} ${subject}`,
  );

describe('two users', () => {
  test('a promotion in one project gains what the new group adds, there', () => {
    const before = holding(held('viewer', 'p1', 'p2'));
    expect(sentences(before, holding(held('viewer', 'p1'), held('editor', 'p2')))).toEqual([
      'Can now edit tasks: only where project is “p2”.',
    ]);
  });

  test('a group that is now held everywhere', () => {
    expect(sentences(holding(held('viewer', 'p1')), holding('viewer'))).toEqual([
      'Can read more tasks. Now: all records. Before: only where project is “p1”.',
    ]);
  });

  test.each([
    ['another order', [held('viewer', 'p1'), 'editor'], ['editor', held('viewer', 'p1')]],
    ['a group within another', ['editor'], ['editor', held('viewer', 'p1')]],
    ['a group in no place', [], [held('admin')]],
    [
      'a list and its parts',
      [held('viewer', 'a', 'b')],
      [held('viewer', 'b'), held('viewer', 'a')],
    ],
  ])('%s is no change', (_, before, after) => {
    expect(changes(holding(...before), holding(...after))).toEqual([]);
  });

  test('one membership for two projects reaches a task that is in both', () => {
    const apart = holding(held('editor', 'p1'), held('editor', 'p2'));
    expect(changes(apart, holding(held('editor', 'p1', 'p2')))).toMatchObject([
      {
        action: 'update',
        effect: 'gained',
        only: 'sharedRecords',
        description: 'May now edit tasks in several places at once, if there are any.',
      },
    ]);
  });

  test('finds the one project that differs among 2,000 memberships', () => {
    const all = Array.from({ length: 2000 }, (_, index) => held('editor', `p${index}`));
    const found = changes(holding(...all.slice(0, -1)), holding(...all));
    expect(found.map(({ effect, action }) => `${effect} ${action}`)).toEqual([
      'gained read',
      'gained update',
    ]);
    expect(found[1]?.description).toMatch(/ Added to the list for project: “p1999”\.$/);
  });

  test('a limit that is switched off', () => {
    expect(sentences({ ...holding('editor'), settings: ['ownOnly'] }, holding('editor'))).toEqual([
      'Can edit more tasks. Now: all records. Before: only where owner is “u1” or open is yes.',
    ]);
  });
});

describe('two whole policies', () => {
  test('a subject that joins a scope narrows a limit, and widens a group held there', () => {
    const scopes = { projects: { Task: 'projectId', Invoice: 'projectId' } };
    expect(summary(policy, projects({ scopes }))).toEqual([
      'Users limited to certain projects: lost read Invoice',
      'Users who hold a group in certain projects: gained read Invoice',
    ]);
  });

  test.each([[{ ownOnly: { label: 'Own tasks only' } }], [{}]])(
    'a limit that is emptied or removed: %j',
    (settings) => {
      expect(summary(policy, projects({ settings }))).toEqual([
        'Users with “Own tasks only” on: gained update Task',
      ]);
    },
  );

  test('a limit that becomes a restriction gains nothing', () => {
    const restrictions = policy.definition.settings?.ownOnly?.deny;
    const stricter = projects({ settings: {}, restrictions });
    expect(summary(policy, stricter).filter((line) => line.includes('gained'))).toEqual([]);
  });

  test('several groups in place of one', () => {
    const single = projects({ membership: 'one' });
    expect(summary(single, policy)).toEqual(['Users with several groups: gained manage all']);
    expect(summary(policy, single)).toEqual(['Users with several groups: lost manage all']);
  });

  test('a new action is reported once for each holder, and for no limit', () => {
    const subjects = { ...policy.definition.subjects, Invoice: { actions: ['read', 'send'] } };
    expect(summary(policy, projects({ subjects }))).toEqual([
      'Administrator: gained send Invoice',
      'The most that Custom can be granted: gained send Invoice',
    ]);
    expect(summary(projects({ subjects }), policy)).toEqual([
      'Administrator: lost send Invoice',
      'The most that Custom can be granted: lost send Invoice',
    ]);
  });
});

describe('manage and all', () => {
  const ofEditor = (...allow: { action: string | string[]; subject: string | string[] }[]) => ({
    policy: projects({ groups: { editor: { allow } } }),
    profile: holding('editor'),
  });

  test('a list of every action that becomes manage', () => {
    const listed = ofEditor({ action: ['read', 'update', 'delete'], subject: 'Task' });
    expect(diff(listed, ofEditor({ action: 'manage', subject: 'Task' }))).toMatchObject([
      {
        action: 'manage',
        subject: 'Task',
        effect: 'gained',
        description: 'A check of “manage tasks” may now pass.',
      },
    ]);
  });

  test('all that becomes a list of every subject', () => {
    const listed = ofEditor({ action: 'read', subject: ['Task', 'Invoice'] });
    expect(diff(ofEditor({ action: 'read', subject: 'all' }), listed)).toMatchObject([
      { action: 'read', subject: 'all', effect: 'lost' },
    ]);
  });

  test('a denied action that is no longer declared', () => {
    const restricted = projects({ restrictions: [{ action: 'delete', subject: 'Task' }] });
    const { Task, Invoice } = policy.definition.subjects;
    const fewer = projects({
      subjects: { Task: { ...Task, actions: ['read', 'update'] }, Invoice: Invoice! },
    });
    const profile = holding('admin');
    const found = diff({ policy: restricted, profile }, { policy: fewer, profile });
    expect(found.map(({ effect, action, subject }) => `${effect} ${action} ${subject}`)).toEqual([
      'gained manage Task',
      'gained manage all',
    ]);
  });
});
