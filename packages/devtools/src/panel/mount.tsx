import { createRoot } from 'react-dom/client';
import type { Controller } from '../controller.ts';
import { stayOnTop } from '../page/stay-on-top.ts';
import { adoptStyles } from '../styles/adopt.ts';
import { base } from '../styles/base.ts';
import { launcher } from '../styles/launcher.ts';
import { Shell } from './shell.tsx';

/** Draws the launcher, and the panel when it is opened. Returns what removes them. */
export function mount(controller: Controller, shadow: ShadowRoot): () => void {
  adoptStyles(shadow, base + launcher);
  const leave = stayOnTop(shadow);
  const root = createRoot(shadow.appendChild(document.createElement('div')));
  root.render(<Shell controller={controller} shadow={shadow} />);
  return () => {
    root.unmount();
    leave();
  };
}
