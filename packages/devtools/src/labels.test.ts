import { expect, test } from 'vitest';
import { groupsLabel, sourceLabel, topicLabel } from './labels.ts';
import { projects } from './test-support/projects.ts';

const editorIn = (places) => ({ group: 'editor', in: places });

test.for([
  [[], 'No group'],
  [['viewer', 'lead'], 'Viewer, Lead'],
  [['viewer', editorIn({ projects: ['p1'] })], 'Viewer, Editor in Apollo'],
  [[editorIn({ projects: ['constructor'] })], 'Editor in constructor'],
  [[editorIn({ projects: ['p1', 'p2'], teams: [] })], 'Editor in 2 projects and no teams'],
  [[editorIn({ projects: ['p2'] }), editorIn({ teams: ['red'] })], 'Editor in p2 or red'],
  [['a', 'b', 'c'].map((id) => editorIn({ projects: [id] })), 'Editor in 3 places'],
  [[editorIn({ projects: ['p1'] }), 'editor'], 'Editor'],
])('the groups %j are "%s"', ([group, label]) => {
  expect(groupsLabel(projects, { id: 'u1', group }, { projects: { p1: 'Apollo' } })).toBe(label);
});

test.for([
  ['pin', undefined, 'Pin Tasks to the board'],
  ['update', 'eta', 'Update Tasks › due date'],
  ['update', 'ownerId', 'Update Tasks › owner'],
  ['read', 'id', 'Read Tasks › id'],
])('%s on the field %s is "%s"', ([action, field, label]) => {
  expect(topicLabel(projects, { action, subject: 'Task', field })).toBe(label);
});

test('a decision names the group that is held, and a setting that denies as a limit', () => {
  const ability = projects.abilityFor({ id: 'u1', group: ['editor'], settings: { frozen: true } });
  expect(sourceLabel(projects, ability.explain('update', 'Task'))).toBe('Limit: Frozen');
  expect(sourceLabel(projects, ability.explain('read', 'Task'))).toMatch(/^Group: Editor/);
});
