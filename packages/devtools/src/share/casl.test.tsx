import { createMongoAbility } from '@casl/ability';
import { createSession } from '@rolecall/react/internal';
import { act } from '@testing-library/react';
import { fromCasl } from 'rolecall/casl';
import { Can } from 'rolecall/react';
import { expect, test, vi } from 'vitest';
import { gateRows } from '../gates/rows.ts';
import { columnsOf } from '../panel/tabs/matrix-columns.ts';
import { mountStore } from '../test-support/store.tsx';
import { differences } from './differences.ts';
import { createKeeper } from './keeper.ts';
import { linkTo } from './link.ts';
import { sharedAs } from './override.ts';

const policy = fromCasl({
  groups: { member: {} },
  abilityFor: ({ attributes }) => createMongoAbility(attributes.rules ?? []),
});
const having = (...rules) => ({ id: 7, group: 'member', attributes: { rules } });
const read = { action: 'read', subject: 'Post' };
const hide = { ...read, inverted: true, conditions: { draft: true } };

class Post {}

test('a row shows the rule that decided, of a class too, and flags a record that lacks a value', () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const ids = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
  const edit = {
    action: ['update'],
    subject: 'Post',
    fields: ['title'],
    conditions: { id: { $in: ids } },
  };
  const store = mountStore(
    having(read, hide, edit),
    <>
      <Can action="delete" subject={Post} />
      <Can action="read" subject="Post" record={{ id: 1 }} />
      <Can action="update" subject="Post" />
    </>,
    policy,
  );
  expect(gateRows(store).map(({ label, rule, warning }) => [label, rule, warning])).toEqual([
    ['Delete Post', undefined, undefined],
    [
      'Read Post',
      'can("read", "Post")',
      'The record lacks “draft”, so cannot("read", "Post", { draft: true }) could not deny it.',
    ],
    [
      'Update Post',
      'can("update", "Post", ["title"], { id: { $in: [1, 2, 3, 4, 5, 6, 7, 8, …2 more] } })',
      undefined,
    ],
  ]);
});

test('the matrix asks each group or, where rules arrive with the user, each persona', () => {
  const cells = (abilityFor) => {
    const subjects = { Post: { actions: ['read'] } };
    const own = fromCasl({ groups: { member: { label: 'Member' } }, subjects, abilityFor });
    const { columns, note } = columnsOf(own, [{ label: 'Ada', profile: having(read, hide) }]);
    return [...columns.map(({ label, rows }) => `${label}: ${rows[0].access}`), !!note];
  };
  expect(cells(() => createMongoAbility([read]))).toEqual(['Member: full', false]);
  expect(cells((user) => createMongoAbility(user.attributes.rules))).toEqual([
    'Ada: partial',
    true,
  ]);
});

function compare(before, after) {
  const sessions = [before, after].map((rules) => createSession(policy, having(...rules)));
  const sections = differences(policy, ...sessions).filter(({ lines }) => lines.length > 0);
  return Object.fromEntries(sections.map(({ title, lines }) => [title, lines]));
}

test('with no subjects listed, those that the rules name are compared', () => {
  expect(compare([read], [read, hide, { action: 'create', subject: 'Tag' }])).toEqual({
    Gained: ['Create Tag: from no record to every record.'],
    Lost: ['Read Post: from every record to some records.'],
    'Rules added': ['cannot("read", "Post", { draft: true })', 'can("create", "Tag")'],
  });
});

test('a change that asking cannot show is never taken for no difference', () => {
  const titled = (title) => ({ ...read, conditions: { title: { $regex: title } } });
  expect(compare([titled(/a/)], [titled(/b/)])).toEqual({
    'Rules added': ['can("read", "Post", { title: { $regex: /b/ } })'],
    'Rules removed': ['can("read", "Post", { title: { $regex: /a/ } })'],
  });
  expect(Object.keys(compare([titled(/a/), hide], [hide, titled(/a/)]))).toEqual(['Rules moved']);
  expect(compare([read, hide], [read, hide])).toEqual({});
});

test('rules that JSON would change are linked and stored only as a persona', () => {
  const profile = having({ ...read, conditions: { title: { $regex: /^a/ } } });
  const personas = [{ label: 'Ada', profile }];
  const override = createSession(policy, profile);
  expect(linkTo('/', sharedAs(policy, override, personas))).toBe(
    '/?rolecall=2.eyJwZXJzb25hIjoiQWRhIn0',
  );
  expect(() => linkTo('/', sharedAs(policy, override))).toThrow('which JSON would change');

  const store = mountStore(having(), null, policy);
  const report = vi.fn();
  const state = { ...store.getState(), override };
  createKeeper(true, report).keep(policy, state);
  expect(sessionStorage.getItem('rolecall.devtools.override')).toBe(null);
  expect(report.mock.calls).toEqual([[expect.stringContaining('a reload will drop it')]]);

  createKeeper(true, report).keep(policy, state, personas);
  act(() => createKeeper(true, report).settle(store, personas));
  const { ability } = store.getState().override;
  expect(ability.profile.id).toBe(7);
  const titles = ['ab', 'ba'].filter((title) =>
    ability.allows('read', 'Post', { record: { title } }),
  );
  expect(titles).toEqual(['ab']);
  sessionStorage.clear();
});
