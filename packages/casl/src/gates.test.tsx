import { AbilityProvider, Can as Can7, useAbility as useAbility7 } from '@casl/react';
import { createSession, usePermissionStore } from '@rolecall/react/internal';
import { act, render, renderHook, screen } from '@testing-library/react';
import { createMongoAbility, subject } from 'casl-6';
import * as react4 from 'casl-react-4';
import * as react5 from 'casl-react-5';
import { createContext } from 'react';
import { fromCasl } from 'rolecall/casl';
import {
  Can,
  Control,
  FormField,
  PermissionProvider,
  RouteGuard,
  useAbility,
  useCalendarAccess,
  useCan,
  useDecision,
  useFormAccess,
  useListAccess,
  useMenu,
  usePermissionStatus,
} from 'rolecall/react';
import { describe, expect, test, vi } from 'vitest';
import { can, cannot } from './test-support/casl.ts';

const policy = fromCasl({
  groups: { editor: { label: 'Editor' } },
  abilityFor: ({ attributes }) => createMongoAbility(attributes.rules),
});
const profileWith = (rules) => ({ id: 1, group: 'editor', attributes: { rules } });

const RULES = [
  can('read'),
  cannot('read', { conditions: { hidden: true } }),
  cannot('read', { fields: ['fee'] }),
  can(['create', 'update'], { conditions: { authorId: 1, status: { $in: ['draft', 'review'] } } }),
  cannot('update', { fields: ['slug'], reason: 'Links rely on the slug.' }),
  cannot('delete', { reason: 'Posts are kept.' }),
];
const mine = Object.freeze({
  authorId: 1,
  status: 'draft',
  hidden: false,
  title: 'A',
  slug: 'a',
  fee: 5,
});
const theirs = Object.freeze({ ...mine, authorId: 2 });

const under = (rules) => ({
  wrapper: ({ children }) => (
    <PermissionProvider policy={policy} profile={profileWith(rules)}>
      {children}
    </PermissionProvider>
  ),
});
const resultOf = (hook, rules = RULES) => renderHook(hook, under(rules)).result.current;

test('Can, Control and the hooks', () => {
  const { container } = render(
    <>
      <Can action="update" subject="Post" record={mine}>
        mine;
      </Can>
      <Can action="update" subject="Post" record={theirs} fallback="not theirs;">
        theirs;
      </Can>
      <Control action="delete" subject="Post">
        <button type="button">Delete</button>
      </Control>
    </>,
    under(RULES),
  );
  expect(container.textContent).toContain('mine;not theirs;Delete');
  expect(screen.getByRole('button').title).toBe('Posts are kept.');
  expect(resultOf(() => [useCan('read', 'Post'), useDecision('delete', 'Post').reason])).toEqual([
    true,
    'Posts are kept.',
  ]);
});

test('menus and routes', () => {
  const menu = [
    { path: '/posts', can: { action: 'read', subject: 'Post' } },
    { path: '/users', can: { action: 'read', subject: 'User' } },
  ];
  expect(resultOf(() => useMenu(menu)).map(({ path }) => path)).toEqual(['/posts']);
  const { container } = render(
    <RouteGuard can={menu[1].can} denied={({ reason }) => reason}>
      users
    </RouteGuard>,
    under(RULES),
  );
  expect(container.textContent).toBe('The Editor group cannot read User.');
});

test('lists', () => {
  const records = [mine, { ...mine, hidden: true }, theirs];
  const list = resultOf(() => useListAccess('Post', records));
  expect(list.rows.map((row) => [row.values.title, row.values.fee, row.can('update')])).toEqual([
    ['A', undefined, true],
    ['A', undefined, false],
  ]);
  expect(list.columns(['title', 'fee'])).toEqual(['title']);
});

test('calendars', () => {
  const rules = { event: { subject: 'Post', startField: 'start', endField: 'end' } };
  const late = cannot('update', { conditions: { start: { $gt: '2026-06' } }, reason: 'Too late.' });
  const calendar = resultOf(() => useCalendarAccess(rules), [...RULES, late]);
  const [own, other] = [mine, theirs].map((post) => ({ ...post, start: '2026-01-01' }));
  expect(calendar.visible([own, { ...own, hidden: true }])).toEqual([own]);
  expect([own, other].map(calendar.canMove)).toEqual([true, false]);
  expect(calendar.checkDrop(own, { start: '2026-02-01' }).allowed).toBe(true);
  expect(calendar.checkDrop(own, { start: '2026-07-01' }).reason).toBe('Too late.');
});

describe('forms', () => {
  const formOn = (record, rules) => resultOf(() => useFormAccess('Post', { record }), rules);

  test('lock a field with the rule’s reason, and save the rest', () => {
    const form = formOn(mine, [...RULES, cannot('update', { fields: ['fee'] })]);
    expect(['title', 'slug', 'fee'].map((name) => form.field(name).state)).toEqual([
      'editable',
      'readOnly',
      'hidden',
    ]);
    expect(form.patch({ title: 'B', slug: 'b', fee: 0 })).toEqual({ title: 'B' });
    expect(form.check({ status: 'live' }).allowed).toBe(false);
    render(
      <FormField form={form} name="slug">
        {({ reason }) => <p>{reason}</p>}
      </FormField>,
      under(RULES),
    );
    expect(screen.getByText('Links rely on the slug.')).toBeTruthy();
  });

  test('offer a choice while the other values are still open', () => {
    const form = resultOf(() => useFormAccess('Post'));
    const offers = (status, values?) => form.choice('status', status, values).allowed;
    expect([offers('draft'), offers('live'), offers('draft', { authorId: 1 })]).toEqual([
      true,
      false,
      true,
    ]);
    expect([1, 2].map((id) => form.choice('authorId', id).allowed)).toEqual([true, false]);
  });

  const record = {
    address: { city: 'Oslo', street: 'Main' },
    items: [{ id: 1, name: 'Pen', price: 2 }],
  };
  const values = {
    address: { city: 'Bern', street: 'High' },
    items: [{ id: 1, name: 'Ink', price: 3 }],
  };
  const update = (...fields) => can('update', { fields });
  const lock = (...fields) => [can('update'), cannot('update', { fields })];
  test.each([
    [[update('address')], 'editable', { address: values.address }],
    [[update('address.street')], 'readOnly', { address: { city: 'Oslo', street: 'High' } }],
    [[update('items.*.price')], 'readOnly', { items: [{ id: 1, name: 'Pen', price: 3 }] }],
    [lock('address'), 'readOnly', { items: values.items }],
    [
      lock('address.city', 'items.*.price'),
      'readOnly',
      { address: { city: 'Oslo', street: 'High' }, items: [{ id: 1, name: 'Ink', price: 2 }] },
    ],
  ])('save of nested values what checkWrite allows (%#)', (rules, city, patch) => {
    const form = formOn(record, [can('read'), ...rules]);
    expect([
      form.field('address.city').state,
      form.patch(values),
      form.check(values).allowed,
    ]).toEqual([city, patch, true]);
  });

  test('hide the parts of a field that cannot be read', () => {
    const form = formOn(record, [can('read'), cannot('read', { fields: ['address'] })]);
    expect(form.field('address.city').state).toBe('hidden');
  });
});

test('a function that throws denies everything, and is reported', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(
    resultOf(() => [usePermissionStatus(), useCan('read', 'Post')], [can('read', { fields: [] })]),
  ).toEqual(['invalid', false]);
  expect(String(error.mock.calls[0][0])).toContain('cannot be an empty array');
});

test('gates follow a profile in which only a date has changed', () => {
  const page = (day) => (
    <PermissionProvider
      policy={policy}
      profile={profileWith([can('read', { conditions: { at: { $lt: new Date(day) } } })])}
    >
      <Can action="read" subject="Post" record={{ at: new Date('2026-02-01') }}>
        shown
      </Can>
    </PermissionProvider>
  );
  const { container, rerender } = render(page('2026-03-01'));
  expect(container.textContent).toBe('shown');
  rerender(page('2026-01-01'));
  expect(container.textContent).toBe('');
});

test('gates follow an update of the team’s own ability', () => {
  const own = createMongoAbility([]);
  const shared = fromCasl({ groups: { editor: {} }, abilityFor: () => own });
  const List = () => useListAccess('Post', [mine]).rows.length;
  const { container } = render(
    <PermissionProvider policy={shared} profile={profileWith([])}>
      <Can action="read" subject="Post" fallback="no">
        yes
      </Can>
      <List />
    </PermissionProvider>,
  );
  expect(container.textContent).toBe('no0');
  act(() => void own.update([can('read')]));
  expect(container.textContent).toBe('yes1');
});

function older({ createContextualCan, useAbility: useTheirs }) {
  const AbilityContext = createContext(createMongoAbility());
  const Bridge = (props) => <AbilityContext.Provider value={useAbility()} {...props} />;
  return [createContextualCan(AbilityContext.Consumer), () => useTheirs(AbilityContext), Bridge];
}

describe.each([
  ['7', Can7, useAbility7, ({ children }) => children],
  [
    '7 with a provider of its own',
    Can7,
    useAbility7,
    (props) => <AbilityProvider value={useAbility()} {...props} />,
  ],
  ['5', ...older(react5)],
  ['4', ...older(react4)],
])('@casl/react %s', (_, TheirCan, useTheirs, Bridge) => {
  test('follows an override, an update under it, and the way back', () => {
    const post = subject('Post', { authorId: 1 });
    const seen = {};
    const Hook = () => (useTheirs().can('update', post) ? 'hook' : '');
    function Tool() {
      seen.store = usePermissionStore();
      seen.ability = useTheirs();
      return null;
    }
    const { container } = render(
      <Bridge>
        <TheirCan I="update" this={post}>
          can{' '}
        </TheirCan>
        <Hook />
        <Tool />
      </Bridge>,
      under([]),
    );
    const texts = [container.textContent];
    for (const step of [
      () => seen.store.setState({ override: createSession(policy, profileWith([can('update')])) }),
      () => seen.ability.update([]),
      () => seen.ability.update([can('update', { conditions: { authorId: 1 } })]),
      () => seen.store.setState({ override: undefined }),
    ]) {
      act(() => void step());
      texts.push(container.textContent);
    }
    expect(texts).toEqual(['', 'can hook', '', 'can hook', '']);
  });
});

test('with no profile everything is denied, and update throws', () => {
  const wrapper = (props) => <PermissionProvider policy={policy} profile={null} {...props} />;
  const ability = renderHook(useAbility, { wrapper }).result.current;
  expect(ability.can('read', 'Post')).toBe(false);
  expect(() => ability.update([can('read')])).toThrow('Pass a new profile');
});

test('a class that a minifier would rename is warned of', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  class Post {}
  class Note {
    static modelName = 'Note';
  }
  expect(resultOf(() => useCan('read', 'Post'), [{ action: 'read', subject: [Post, Note] }])).toBe(
    true,
  );
  expect(warn).toHaveBeenCalledExactlyOnceWith(
    expect.stringContaining("static modelName = 'Post'"),
  );
});
