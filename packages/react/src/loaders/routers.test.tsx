import { createSession, usePermissionStore } from '@rolecall/react/internal';
import * as tanstack from '@tanstack/react-router';
import { act, render, screen } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import * as reactRouter from 'react-router';
import {
  createLoaderAccess,
  findDenial,
  PermissionProvider,
  useLoaderAccess,
} from 'rolecall/react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { orders } from '../test-support/orders.tsx';

const owner = { id: 'me', group: 'owner' };
const picker = { id: 'me', group: 'picker' };

/** What a guarded loader does in either router. It notes each outcome. */
async function guard(access, outcomes, { signIn, refuse }) {
  const ability = await access.ability();
  const denial = findDenial(ability, { action: 'delete', subject: 'Order' });
  outcomes.push(ability.profile?.group ?? 'nobody');
  if (!ability.profile) throw signIn();
  if (denial) throw refuse(denial.reason);
}

function withReactRouter(access, outcomes, path) {
  const router = reactRouter.createMemoryRouter(
    [
      { path: '/', element: 'Home' },
      { path: '/sign-in', element: 'Sign in' },
      {
        path: '/bin',
        loader: () =>
          guard(access, outcomes, {
            signIn: () => reactRouter.redirect('/sign-in'),
            refuse: (reason) => reactRouter.data(reason, { status: 403 }),
          }),
        element: 'Bin',
        errorElement: 'Refused',
        hydrateFallbackElement: 'Waiting',
      },
    ],
    { initialEntries: [path] },
  );
  return {
    element: <reactRouter.RouterProvider router={router} />,
    reload: () => router.revalidate(),
    go: (to) => router.navigate(to),
  };
}

function withTanStackRouter(access, outcomes, path) {
  vi.spyOn(window, 'scrollTo').mockImplementation(() => {});

  const root = tanstack.createRootRoute();
  const route = (options) => tanstack.createRoute({ getParentRoute: () => root, ...options });
  const router = tanstack.createRouter({
    history: tanstack.createMemoryHistory({ initialEntries: [path] }),
    defaultNotFoundComponent: () => 'Refused',
    routeTree: root.addChildren([
      route({ path: '/', component: () => 'Home' }),
      route({ path: '/sign-in', component: () => 'Sign in' }),
      route({
        path: '/bin',
        beforeLoad: () =>
          guard(access, outcomes, {
            signIn: () => tanstack.redirect({ to: '/sign-in' }),
            refuse: (data) => tanstack.notFound({ data }),
          }),
        component: () => 'Bin',
      }),
    ]),
  });
  return {
    element: <tanstack.RouterProvider router={router} />,
    reload: () => router.invalidate(),
    go: (to) => router.navigate({ to }),
  };
}

describe.each([
  ['React Router', withReactRouter],
  ['TanStack Router', withTanStackRouter],
])('%s', (_name, createRouter) => {
  async function open(path, first, savedOverride?) {
    const access = createLoaderAccess();
    const outcomes = [];
    const router = createRouter(access, outcomes, path);
    const app = { outcomes, go: router.go };

    // As the devtools do: a saved override is set while the first render is under way.
    function Tool() {
      const store = usePermissionStore();
      app.override = (profile) =>
        store.setState({ override: profile && createSession(orders, profile) });
      if (savedOverride && store.subscribers === 0 && !store.getState().override)
        app.override(savedOverride);
      return null;
    }
    function Routes() {
      useLoaderAccess(access, router.reload);
      return (
        <>
          <Tool />
          {router.element}
        </>
      );
    }
    function App() {
      const [profile, setProfile] = useState(first);
      app.become = setProfile;
      return (
        <PermissionProvider policy={orders} profile={profile}>
          <Routes />
        </PermissionProvider>
      );
    }
    await act(async () =>
      render(
        <StrictMode>
          <App />
        </StrictMode>,
      ),
    );
    return app;
  }

  test('a loader waits for the profile, and refuses nothing meanwhile', async () => {
    const app = await open('/bin', undefined);
    expect(app.outcomes).toEqual([]);
    await act(async () => app.become(owner));
    await screen.findByText('Bin');
    expect(new Set(app.outcomes)).toEqual(new Set(['owner']));
  });

  test('the open page follows the profile: lost, regained and signed out', async () => {
    const app = await open('/bin', owner);
    await screen.findByText('Bin');
    for (const [profile, page] of [
      [picker, 'Refused'],
      [owner, 'Bin'],
      [null, 'Sign in'],
    ]) {
      await act(async () => app.become(profile));
      await screen.findByText(page);
    }
    expect(app.outcomes.slice(-3)).toEqual(['picker', 'owner', 'nobody']);
  });

  test('an equal profile runs no loader again', async () => {
    const app = await open('/bin', owner);
    await screen.findByText('Bin');
    app.outcomes.length = 0;
    await act(async () => app.become({ ...owner }));
    expect(app.outcomes).toEqual([]);
  });

  test('an override opens the page, and its end closes it', async () => {
    const app = await open('/', picker);
    await act(async () => app.override(owner));
    await act(async () => app.go('/bin'));
    await screen.findByText('Bin');
    await act(async () => app.override(undefined));
    await screen.findByText('Refused');
    expect(app.outcomes).toEqual(['owner', 'picker']);
  });

  test('a saved override is in force for the first loader', async () => {
    const app = await open('/bin', picker, owner);
    await screen.findByText('Bin');
    expect(app.outcomes).not.toContain('picker');
  });

  test('a click that takes access away and navigates is decided for the new profile', async () => {
    const app = await open('/', owner);
    const button = document.body.appendChild(document.createElement('button'));
    button.onclick = () => {
      void app.go('/bin');
      app.become(picker);
    };
    // Outside `act`, so that React schedules the update as it does in a browser.
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
    button.click();
    await screen.findByText('Refused');
    expect(app.outcomes).toEqual(['picker']);
  });
});

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

test('a loader that nothing connects says what is missing', async () => {
  vi.useFakeTimers();
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  void createLoaderAccess().ability();
  await vi.runAllTimersAsync();
  expect(error.mock.calls).toEqual([[expect.stringContaining('above the router')]]);
});
