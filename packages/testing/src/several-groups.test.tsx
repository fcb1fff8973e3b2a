import { Can } from 'rolecall/react';
import { expect, test } from 'vitest';
import { eachGroup, gateSnapshot, renderAs } from './index.ts';
import { tasks } from './test-support/tasks.ts';

const board = ['p1', 'p2'].map((id) => (
  <Can key={id} action="update" subject="Task" record={{ id, projectId: id }}>
    {id}
  </Can>
));
const editorInFirst = ['viewer', { group: 'editor', in: { projects: ['p1'] } }];

test('a list stands for a user in those groups', () => {
  const { container, setProfile } = renderAs(tasks, editorInFirst, board);
  expect(container.textContent).toBe('p1');
  setProfile([]);
  expect(container.textContent).toBe('');
  expect(() => setProfile(['viewer', 'editr'])).toThrow('unknown group "editr"');
});

test.each(eachGroup(tasks, { viewer: '', editor: 'p1p2' }))(
  '$label is held alone, and everywhere',
  ({ profile, expected }) => {
    expect(renderAs(tasks, profile, board).container.textContent).toBe(expected);
  },
);

test('a snapshot takes lists among its profiles', async () => {
  const profiles = { Everywhere: 'editor', 'In p1': editorInFirst };
  expect((await gateSnapshot(tasks, board, { profiles })).split('\n').slice(2)).toEqual([
    'update Task[p1]: everyone',
    'update Task[p2]: Everywhere',
  ]);
});
