import { expect, test } from 'vitest';
import { whatItWouldTake } from '../index.ts';
import { held, holding, projects } from '../test-support/projects.ts';

const policy = projects();
const editing = {
  action: 'update',
  subject: 'Task',
  record: { projectId: 7, ownerId: 'u2', open: false },
};
const suggestions = (profile: object, question = editing as object, own = policy) =>
  whatItWouldTake(own, profile, question as never).suggestions;
const sentences = (...given: Parameters<typeof suggestions>) =>
  suggestions(...given).map(({ description }) => description);

test('offers Editor in this project before Administrator everywhere', () => {
  expect(sentences(holding('viewer'))).toEqual([
    'Add the user to the Editor group in project “7”.',
    'Add the user to the Administrator group in project “7”.',
    'Add the user to the Editor group everywhere.',
    'Add the user to the Administrator group everywhere.',
  ]);
});

test('keeps every other membership, and adds to the places of one that is there', () => {
  const groups = suggestions(holding('viewer', held('editor', 'p1'))).map(
    (one) => one.profile.group,
  );
  expect(groups[0]).toEqual(['viewer', held('editor', 'p1', '7')]);
  expect(groups[2]).toEqual(['viewer', 'editor']);
});

test('a task in two projects is read through one, and changed through both', () => {
  const record = { projectId: ['a', 'b'] };
  expect(sentences(holding(), { ...editing, action: 'read', record })[0]).toBe(
    'Add the user to the Viewer group in project “a”.',
  );
  expect(sentences(holding(), { ...editing, record })[0]).toBe(
    'Add the user to the Editor group in projects “a” and “b”.',
  );
  const limited = { ...holding('editor'), custom: { scopes: { projects: ['a'] } } };
  expect(sentences(limited, { ...editing, record })).toEqual(['Add “b” to the user’s projects.']);
});

test('with no record, offers the projects that the user is in', () => {
  expect(sentences(holding(held('viewer', 'p1')), { action: 'delete', subject: 'Task' })).toEqual([
    'Add the user to the Administrator group in project “p1”.',
    'Add the user to the Administrator group everywhere.',
  ]);
});

test('offers no place for a subject that the scope does not map', () => {
  expect(sentences(holding(held('admin', 'p1')), { action: 'read', subject: 'Invoice' })).toEqual([
    'Add the user to the Administrator group everywhere.',
  ]);
});

test('offers to switch a limit off, alone or with a grant', () => {
  expect(suggestions({ ...holding('editor'), settings: ['ownOnly'] })).toMatchObject([
    {
      kind: 'setting',
      description: 'Turn off “Own tasks only”.',
      profile: { settings: { ownOnly: false } },
    },
  ]);
  expect(sentences({ ...holding('viewer'), settings: ['ownOnly'] })[0]).toBe(
    'Turn off “Own tasks only” and add the user to the Editor group in project “7”.',
  );
});

test('puts a denial with unless into words', () => {
  const deny = [{ action: 'update', subject: 'Task', unless: { open: true } }];
  expect(sentences({ ...holding('editor'), custom: { deny } })).toEqual([
    'Lift the rule that the user cannot edit tasks unless open is yes.',
  ]);
});

test('answers for manage and all', () => {
  expect(sentences(holding('editor'), { action: 'manage', subject: 'all' })).toEqual([
    'Add the user to the Administrator group everywhere.',
  ]);
});

test('turns to Custom, in this project, only where no group would do', () => {
  const noAdmin = projects({ groups: { admin: {} } });
  const profile = { ...holding(held('editor', 'p1')), custom: { basedOn: 'editor' } };
  const [only, other] = suggestions(profile, { ...editing, action: 'delete' }, noAdmin);
  expect([only?.description, other]).toEqual([
    'Add the user to the Custom group in project “7” and let them delete tasks.',
    undefined,
  ]);
  // The base that was lying in the profile does not start to grant.
  expect(noAdmin.abilityFor(only?.profile).allows('update', 'Task', editing)).toBe(false);
});
