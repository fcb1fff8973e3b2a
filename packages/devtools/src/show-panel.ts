import type { Controller } from './controller.ts';
import { HOST } from './page/shadow-roots.ts';
import { raiseShield } from './page/shield.ts';

/** Fetches the launcher and puts it on the page. Returns what takes it away. */
export function showPanel(controller: Controller): () => void {
  const shadow = document.createElement(HOST).attachShadow({ mode: 'open' });
  // Not left to the lazy part: its listeners must come before those that the app's effects add.
  const lower = raiseShield(shadow, controller.keyHandlers);
  let isOpen = true;
  let unmount: (() => void) | undefined;
  import('./panel/mount.tsx')
    .then(({ mount }) => {
      if (isOpen) unmount = mount(controller, shadow);
    })
    .catch((error: unknown) => console.error('The Rolecall devtools did not load.', error));
  return () => {
    isOpen = false;
    lower();
    unmount?.();
  };
}
