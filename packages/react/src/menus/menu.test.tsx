import { filterMenu, findDenial, findMenuItem, RouteGuard, useMenu } from 'rolecall/react';
import { totalaba } from 'rolecall/totalaba';
import { describe, expect, test } from 'vitest';
import { admin, hookAs, show, therapist } from '../test-support/render.tsx';

const read = (subject) => ({ action: 'read', subject });
const items = [
  { path: '/' },
  {
    path: '/office',
    children: [{ path: '/deep', children: [{ path: '/approvals', can: read('SessionApproval') }] }],
  },
  {
    path: '/care',
    children: [
      { path: '/students', can: read('Student') },
      { path: '/reports', can: read('Report') },
    ],
  },
  {
    path: '/schedules',
    can: read('ScheduleView'),
    children: [{ path: '/staff', can: read('StaffMember') }],
  },
  { path: '/both', can: [read('Contract'), { action: 'update', subject: 'Contract' }] },
];
const paths = (menu) => menu.flatMap(({ path, children = [] }) => [path, ...paths(children)]);

describe('menus', () => {
  test.each([
    [
      admin,
      [
        '/',
        '/office',
        '/deep',
        '/approvals',
        '/care',
        '/students',
        '/schedules',
        '/staff',
        '/both',
      ],
    ],
    [therapist, ['/', '/care', '/students']],
  ])(
    'a group whose children are all denied is removed, at every depth: %j',
    (profile, expected) => {
      expect(paths(hookAs(profile, () => useMenu(items)))).toEqual(expected);
      expect(paths(filterMenu(totalaba.abilityFor(profile), items))).toEqual(expected);
      expect(items[2].children).toHaveLength(2);
    },
  );

  test('while loading, only ungated items show', () => {
    expect(hookAs(undefined, () => useMenu(items))).toEqual([{ path: '/' }]);
  });

  test('`can: false`, as left by `flag && question`, hides the item', () => {
    expect(filterMenu(totalaba.abilityFor(admin), [{ can: false }, { can: null }])).toEqual([]);
  });
});

describe('routes', () => {
  const guard = (path, props = {}) => (
    <RouteGuard
      can={findMenuItem(items, (item) => item.path === path).can}
      pending="wait"
      denied={({ reason }) => reason}
      {...props}
    >
      page
    </RouteGuard>
  );

  test.each(paths(items))('the typed URL %s is gated just as its menu item is', (path) => {
    const open = ['/', '/care', '/students'].includes(path);
    expect(show(therapist, guard(path)).text() === 'page').toBe(open);
    const { can } = findMenuItem(items, (item) => item.path === path);
    expect(findDenial(totalaba.abilityFor(therapist), can) === undefined).toBe(open);
  });

  test('a path that is in no menu has no item', () => {
    expect(findMenuItem(items, ({ path }) => path === '/nowhere')).toBeUndefined();
  });

  test.each([
    [undefined, {}, 'wait'],
    [null, {}, 'You are not signed in.'],
    [null, { signedOut: 'sign in' }, 'sign in'],
    [therapist, { signedOut: 'sign in' }, 'The Therapist group cannot read Schedule Views.'],
    [admin, {}, 'page'],
  ])('as %j with %j', (profile, props, text) => {
    expect(show(profile, guard('/staff', props)).text()).toBe(text);
  });
});
