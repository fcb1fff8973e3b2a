import { act, render } from '@testing-library/react';
import * as fc from 'fast-check';
import { Activity, memo, Suspense, startTransition, use, useLayoutEffect, useState } from 'react';
import { useCan } from 'rolecall/react';
import { expect, test } from 'vitest';
import { As, admin } from '../test-support/render.tsx';

const never = new Promise(() => {});
const Wait = () => use(never);

const layers = {
  mount: (isOpen, inner) => isOpen && inner,
  activity: (isOpen, inner) => <Activity mode={isOpen ? 'visible' : 'hidden'}>{inner}</Activity>,
  suspense: (isOpen, inner) => (
    <Suspense>
      {inner}
      {!isOpen && <Wait />}
    </Suspense>
  ),
};

const update = fc.record({
  target: fc.constantFrom('access', 0, 1),
  value: fc.boolean(),
  isTransition: fc.boolean(),
});

test('in any order of updates, a gate appears only with the answer of the committed profile', async () => {
  const kind = fc.constantFrom(...Object.keys(layers));
  const batches = fc.array(fc.array(update, { minLength: 1, maxLength: 3 }), {
    maxLength: 8,
    size: 'max',
  });
  await fc.assert(
    fc.asyncProperty(fc.tuple(kind, kind), batches, async (kinds, steps) => {
      const set = {};
      const wrong = [];
      const container = document.createElement('div');
      const committed = () => container.firstChild.dataset.access;
      const Gate = memo(() => {
        const answer = String(useCan('read', 'SessionApproval'));
        useLayoutEffect(() => {
          if (answer !== committed()) wrong.push(answer);
        });
        return <p>{answer}</p>;
      });
      const Screen = memo(() => <Gate />);
      const Layer = memo(({ depth }) => {
        const [isOpen, setOpen] = useState(true);
        Object.assign(set, { [depth]: setOpen });
        return layers[kinds[depth]](isOpen, depth === 0 ? <Layer depth={1} /> : <Screen />);
      });
      function App() {
        const [access, setAccess] = useState(true);
        Object.assign(set, { access: setAccess });
        return (
          <div data-access={access}>
            <As profile={access ? admin : { ...admin, group: 'therapist' }}>
              <Layer depth={0} />
            </As>
          </div>
        );
      }
      const view = render(<App />, { container });
      const reveal = [0, 1].map((target) => [{ target, value: true }]);
      for (const batch of [...steps, ...reveal]) {
        await act(async () => {
          for (const { target, value, isTransition } of batch) {
            if (isTransition) startTransition(() => set[target](value));
            else set[target](value);
          }
        });
      }
      expect([wrong, container.textContent]).toEqual([[], committed()]);
      view.unmount();
    }),
    { seed: 1, numRuns: 300 },
  );
});
