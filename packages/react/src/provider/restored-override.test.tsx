import { act, render } from '@testing-library/react';
import { StrictMode, useEffect } from 'react';
import { Can } from 'rolecall/react';
import { totalaba } from 'rolecall/totalaba';
import { expect, test, vi } from 'vitest';
import { createSession, usePermissionStore } from '../internal.ts';
import { As, admin, therapist } from '../test-support/render.tsx';

test('an override that a tool restores in the first render holds from the start, until it is reset', () => {
  const app = {};
  function Tool() {
    const store = usePermissionStore();
    if (store.subscribers === 0) store.setState({ override: createSession(totalaba, admin) });
    Object.assign(app, { store });
    return null;
  }
  const redirected = vi.fn();
  const Redirect = () => useEffect(() => void redirected(), []);
  const { container } = render(
    <StrictMode>
      <As profile={therapist}>
        <Tool />
        <Can action="read" subject="SessionApproval" fallback={<Redirect />}>
          yes
        </Can>
      </As>
    </StrictMode>,
  );
  expect([container.textContent, redirected.mock.calls]).toEqual(['yes', []]);
  act(() => void app.store.setState({ override: undefined }));
  expect(container.textContent).toBe('');
});
