import { act, render } from '@testing-library/react';
import { memo, StrictMode, useMemo } from 'react';
import { Control, RouteGuard, useAbility, useCan, useDecision } from 'rolecall/react';
import { totalaba } from 'rolecall/totalaba';
import { expect, test, vi } from 'vitest';
import { createSession, usePermissionStore } from '../internal.ts';
import { As, admin, therapist } from '../test-support/render.tsx';

const edit = { action: 'update', subject: 'Contract' };

function start(profile, language) {
  const app = { renders: vi.fn() };
  const Reasons = memo(() => {
    app.renders('reasons');
    const ability = useAbility();
    Object.assign(app, { store: usePermissionStore() });
    const memoised = useMemo(() => ability.explain('update', 'Contract').reason, [ability]);
    return <>{[useDecision(edit).reason, memoised].join()}</>;
  });
  const Answer = memo(() => void app.renders('answer', useCan(edit)));
  const screen = (
    <>
      <Reasons />
      <Answer />
      <RouteGuard can={edit} denied={({ reason }) => `,${reason}`} />
      <Control {...edit}>
        <button type="button" aria-label="Edit" />
      </Control>
    </>
  );
  const tree = (spoken) => (
    <StrictMode>
      <As
        profile={profile}
        onError={() => {}}
        formatReason={spoken && (({ code }) => `${spoken} ${code}`)}
      >
        {screen}
      </As>
    </StrictMode>
  );
  const view = render(tree(language));
  app.renders.mockClear();
  return Object.assign(app, {
    speak: (next) => view.rerender(tree(next)),
    reasons: () => [
      ...new Set([...view.container.textContent.split(','), view.getByRole('button').title]),
    ],
  });
}

test.each([
  [therapist, 'es notGranted'],
  [undefined, 'es loading'],
  [null, 'es signedOut'],
  [{ id: 1, group: 'root' }, 'es profileNotValid'],
])('as %j, every gate gives the reason %j', (profile, reason) => {
  expect(start(profile, 'es').reasons()).toEqual([reason]);
});

test('an inline function renders nothing, and a new language renders only what gives reasons', () => {
  const app = start(therapist, 'es');
  app.speak('es');
  expect(app.renders).not.toHaveBeenCalled();
  app.speak('fr');
  expect(app.reasons()).toEqual(['fr notGranted']);
  app.speak(undefined);
  expect(app.reasons()).toEqual(['The Therapist group cannot update Contracts.']);
  app.speak('es');
  expect(app.reasons()).toEqual(['es notGranted']);
  expect(new Set(app.renders.mock.calls.map(([name]) => name))).toEqual(new Set(['reasons']));
});

test('an override is worded too', () => {
  const app = start(admin, 'es');
  act(() => void app.store.setState({ override: createSession(totalaba, therapist) }));
  expect(app.reasons()).toEqual(['es notGranted']);
  app.speak('fr');
  expect(app.reasons()).toEqual(['fr notGranted']);
});
