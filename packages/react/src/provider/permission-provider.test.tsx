import { act, render } from '@testing-library/react';
import { memo, StrictMode, Suspense, startTransition, use, useLayoutEffect, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { extendPolicy, ProfileError } from 'rolecall';
import { Can, useCan, usePermissionStatus } from 'rolecall/react';
import { totalaba } from 'rolecall/totalaba';
import { describe, expect, test, vi } from 'vitest';
import { createSession, usePermissionStore } from '../internal.ts';
import { As, admin, show, therapist } from '../test-support/render.tsx';

const gate = (
  <Can action="read" subject="SessionApproval" fallback="no" pending="wait">
    yes
  </Can>
);

function Spy({ seen, children = null }) {
  seen.push(useCan('read', 'SessionApproval'));
  return children;
}

describe('a change of user', () => {
  test('while loading, neither the children nor the fallback mount', () => {
    const [content, fallback] = [vi.fn(() => null), vi.fn(() => null)];
    const [Content, Fallback] = [() => content(), () => fallback()];
    const view = show(
      undefined,
      <Can action="read" subject="Student" fallback={<Fallback />}>
        <Content />
      </Can>,
    );
    expect(content).not.toHaveBeenCalled();
    view.become(admin);
    expect([content.mock.calls.length, fallback.mock.calls.length]).toEqual([1, 0]);
  });

  test.each([[therapist], [null], [undefined]])(
    'to %j leaves no trace, in a new screen or under a memoised parent',
    (next) => {
      const [old, opened] = [[], []];
      const Memoised = memo(() => <Spy seen={old} />);
      const view = render(
        <As profile={admin}>
          <Memoised />
          {null}
        </As>,
      );
      view.rerender(
        <As profile={next}>
          <Memoised />
          <Spy seen={opened} />
        </As>,
      );
      expect([old, opened]).toEqual([[true, false], [false]]);
    },
  );

  test('does not remount the app', () => {
    const view = show(admin, <input />);
    const input = view.container.firstChild;
    for (const profile of [undefined, therapist, null]) view.become(profile);
    expect(view.container.firstChild).toBe(input);
  });

  test('a new policy applies in the same render', () => {
    const stricter = extendPolicy(totalaba, {
      restrictions: [{ action: 'read', subject: 'SessionApproval' }],
    });
    const seen = [];
    const view = render(<As profile={admin} />);
    view.rerender(
      <As profile={admin} policy={stricter}>
        <Spy seen={seen} />
      </As>,
    );
    expect(seen).toEqual([false]);
  });
});

describe('an invalid profile', () => {
  test('denies everything and is reported once', () => {
    const onError = vi.fn();
    const Status = () => usePermissionStatus();
    const app = (profile) => (
      <StrictMode>
        <As profile={profile} onError={(error) => onError(error)}>
          {gate} <Status />
        </As>
      </StrictMode>
    );
    const view = render(app({ id: 'admin', group: 'root' }));
    view.rerender(app({ id: 'admin', group: 'root' }));
    expect(view.container.textContent).toBe('no invalid');
    expect(onError.mock.calls).toEqual([[expect.any(ProfileError)]]);
    view.rerender(app(admin));
    expect(view.container.textContent).toBe('yes ready');
  });

  test('goes to the console when there is no onError', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    show({ group: 'bcba' }, gate);
    expect(error.mock.calls).toEqual([[expect.any(ProfileError)]]);
  });

  test('a policy that is not one gets an error that names the fix', () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    for (const policy of [undefined, totalaba.definition]) {
      expect(() => render(<As profile={admin} policy={policy} />)).toThrow(
        /needs a policy from definePolicy/,
      );
    }
  });
});

describe('concurrent rendering', () => {
  test.each([[therapist], [{ ...admin, group: 'therapist' }]])(
    'all gates agree through a suspended transition to %j',
    async (next) => {
      const data = Promise.withResolvers();
      const Slow = () => use(data.promise);
      const Hook = () => (useCan('read', 'SessionApproval') ? 'yes' : 'no');
      function App() {
        const [profile, setProfile] = useState(admin);
        return (
          <As profile={profile}>
            <button type="button" onClick={() => startTransition(() => setProfile(next))}>
              {gate}
            </button>
            <Suspense fallback="…">
              |<Hook />|{profile === next && <Slow />}
              {gate}
            </Suspense>
          </As>
        );
      }
      const view = render(
        <StrictMode>
          <App />
        </StrictMode>,
      );
      await act(async () => view.getByRole('button').click());
      expect(view.container.textContent).toBe('yes|yes|yes');
      await act(async () => data.resolve(null));
      expect(view.container.textContent).toBe('no|no|no');
    },
  );
});

describe('on the server', () => {
  test('hydration matches, even where an override comes before a late part', async () => {
    const error = vi.spyOn(console, 'error');
    function Override() {
      const store = usePermissionStore();
      useLayoutEffect(
        () => store.setState({ override: createSession(totalaba, therapist) }),
        [store],
      );
      return null;
    }
    const app = (
      <As profile={admin}>
        <Override />
        <p>{gate}</p>
        <Suspense>
          <p>{gate}</p>
        </Suspense>
      </As>
    );
    const container = document.createElement('div');
    container.innerHTML = renderToString(app);
    expect(container.textContent).toBe('yesyes');
    const onRecoverableError = vi.fn();
    const root = await act(async () => hydrateRoot(container, app, { onRecoverableError }));
    expect(container.textContent).toBe('nono');
    expect([onRecoverableError.mock.calls, error.mock.calls]).toEqual([[], []]);
    act(() => root.unmount());
  });
});
