import { act, render } from '@testing-library/react';
import {
  Activity,
  createContext,
  memo,
  Profiler,
  StrictMode,
  Suspense,
  startTransition,
  use,
  useEffect,
  useLayoutEffect,
  useState,
} from 'react';
import { Can, RouteGuard, useAbility, useCan } from 'rolecall/react';
import { totalaba } from 'rolecall/totalaba';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { createSession, usePermissionStore } from '../internal.ts';
import { As, admin } from '../test-support/render.tsx';

const demoted = { ...admin, group: 'therapist' };
const question = { action: 'read', subject: 'SessionApproval' };

let effects;
let consoleError;
beforeEach(() => {
  effects = [];
  consoleError = vi.spyOn(console, 'error');
  return () => expect(consoleError.mock.calls).toEqual([]);
});

function Secret() {
  useLayoutEffect(() => void effects.push('shown'), []);
  useEffect(() => void effects.push('fetched'), []);
  return <p>secret</p>;
}

const screens = {
  Can: memo(() => (
    <Can {...question}>
      <Secret />
    </Can>
  )),
  RouteGuard: memo(() => (
    <RouteGuard can={question}>
      <Secret />
    </RouteGuard>
  )),
  useCan: memo(() => useCan('read', 'SessionApproval') && <Secret />),
  useAbility: memo(() => useAbility().allows('read', 'SessionApproval') && <Secret />),
};

/** Mounts `draw(view)` under a provider. The profile and the view are state at different depths. */
async function start(draw, firstView, firstProfile = admin) {
  const app = {};
  const Inner = memo(() => {
    const [view, setView] = useState(firstView);
    Object.assign(app, { setView, store: usePermissionStore() });
    return draw(view);
  });
  function Outer() {
    const [profile, setProfile] = useState(firstProfile);
    Object.assign(app, { setProfile });
    return (
      <As profile={profile}>
        <Inner />
      </As>
    );
  }
  const { container } = await act(async () =>
    render(
      <StrictMode>
        <Outer />
      </StrictMode>,
    ),
  );
  effects.length = 0;
  return Object.assign(app, { text: () => container.textContent });
}

const losses = {
  'a new profile': (app) => app.setProfile(demoted),
  'an override': (app) => app.store.setState({ override: createSession(totalaba, demoted) }),
};

const together =
  (...updates) =>
  () => {
    for (const update of updates) update();
  };

const orders = {
  'in one update': (lose, open) => [together(open, lose)],
  'in one transition': (lose, open) => [() => startTransition(together(open, lose))],
  'one after the other': (lose, open) => [lose, open],
  'with the screen in a transition': (lose, open) => [() => [startTransition(open), lose()]],
};

describe.each(Object.entries(screens))('%s never commits the old answer', (_, Screen) => {
  const never = new Promise(() => {});
  const Wait = () => use(never);
  const inActivity = (isOpen) => (
    <Activity mode={isOpen ? 'visible' : 'hidden'}>
      <Screen />
    </Activity>
  );
  const ways = {
    mounts: { draw: (isOpen) => isOpen && <Screen />, wasOpen: false },
    'was rendered ahead in an Activity': { draw: inActivity, wasOpen: false },
    'was put away in an Activity': { draw: inActivity, wasOpen: true },
    'was behind a fallback': {
      draw: (isOpen) => (
        <Suspense>
          <Screen />
          {!isOpen && <Wait />}
        </Suspense>
      ),
      wasOpen: true,
    },
  };

  test.each(Object.entries(ways))('on a screen that %s', async (_, { draw, wasOpen }) => {
    for (const [loss, lose] of Object.entries(losses)) {
      for (const [order, steps] of Object.entries(orders)) {
        const app = await start(draw, wasOpen);
        await act(async () => app.setView(false));
        for (const step of steps(
          () => lose(app),
          () => app.setView(true),
        )) {
          await act(async () => void step());
        }
        expect([effects, app.text()], `${loss}, ${order}`).toEqual([[], '']);

        await act(async () => {
          app.setProfile(admin);
          app.store.setState({ override: undefined });
        });
        expect(app.text(), `${loss}, ${order}`).toBe('secret');
      }
    }
  });
});

test('an urgent update does not see the profile of a transition that is still waiting', async () => {
  const data = Promise.withResolvers();
  const Slow = () => use(data.promise);
  const drawer = {};
  function Drawer() {
    const [isOpen, setOpen] = useState(false);
    Object.assign(drawer, { setOpen });
    return isOpen && <screens.Can />;
  }
  const app = await start(
    (isSlow) => (
      <>
        <Drawer />
        {isSlow && <Slow />}
      </>
    ),
    false,
  );
  await act(async () => app.setProfile(demoted));
  await act(async () =>
    startTransition(
      together(
        () => app.setProfile(admin),
        () => app.setView(true),
      ),
    ),
  );
  await act(async () => drawer.setOpen(true));
  expect([effects, app.text()]).toEqual([[], '']);
  await act(async () => data.resolve(null));
  expect(app.text()).toBe('secret');
});

test('a gate that opened with one change of profile does not render for the next', async () => {
  const onRender = vi.fn();
  const screen = (
    <Profiler id="screen" onRender={onRender}>
      <screens.Can />
    </Profiler>
  );
  const app = await start((isOpen) => isOpen && screen, false);
  await act(async () =>
    together(
      () => app.setView(true),
      () => app.setProfile(demoted),
    )(),
  );
  onRender.mockClear();
  await act(async () => app.setProfile({ ...demoted, settings: { allowScheduling: true } }));
  expect(onRender).not.toHaveBeenCalled();
});

test('a hidden gate whose answer is unchanged renders nothing', async () => {
  const rendered = vi.fn(() => null);
  const Gate = memo(() => rendered(useCan('read', 'Student')));
  const app = await start(() => (
    <>
      <Gate />
      <Activity mode="hidden">
        <Gate />
      </Activity>
    </>
  ));
  rendered.mockClear();
  await act(async () => app.setProfile(demoted));
  expect(rendered).not.toHaveBeenCalled();
});

test('a route does not open beneath a memoised guard that the same update closes', async () => {
  const Location = createContext(false);
  const Outlet = () => use(Location) && <Secret />;
  const onRender = vi.fn();
  const layout = (
    <>
      <Profiler id="menu" onRender={onRender}>
        <Can action="read" subject="Student" />
      </Profiler>
      <RouteGuard can={question}>
        <Outlet />
      </RouteGuard>
    </>
  );
  const app = await start((isOpen) => <Location value={isOpen}>{layout}</Location>, false);
  onRender.mockClear();
  await act(async () =>
    together(
      () => app.setView(true),
      () => app.setProfile(demoted),
    )(),
  );
  expect([effects, app.text(), onRender.mock.calls]).toEqual([[], '', []]);
});

test('a screen that was put away under an override is not revealed on it', async () => {
  const draw = (isOpen) => (
    <Activity mode={isOpen ? 'visible' : 'hidden'}>
      <screens.Can />
    </Activity>
  );
  const app = await start(draw, true, demoted);
  await act(async () => app.store.setState({ override: createSession(totalaba, admin) }));
  await act(async () => app.setView(false));
  effects.length = 0;
  await act(async () =>
    together(
      () => app.setView(true),
      () => app.store.setState({ override: undefined }),
    )(),
  );
  expect([effects, app.text()]).toEqual([[], '']);
});
