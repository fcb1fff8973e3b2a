'use client';

import { usePermissionStore } from '@rolecall/react/internal';
import { useEffect, useLayoutEffect, useState } from 'react';
import { Controller } from './controller.ts';
import type { AnyDevtoolsProps } from './props.ts';
import { showPanel } from './show-panel.ts';

/**
 * A panel that shows the app as any user, and why each gate is open or closed. Put it anywhere under
 * the provider. From `rolecall/devtools/production`, it is on in every build.
 */
export function PermissionDevtools(props: AnyDevtoolsProps): null {
  const store = usePermissionStore();
  const [controller] = useState(() => Controller.for(store, props));
  const inBrowser = typeof window !== 'undefined';

  // Nobody listens to a new store yet, so it is safe to change. The gates that render next then
  // start as the override, and no route guard redirects for the real user. Hydration is unaffected.
  if (inBrowser && store.subscribers === 0) controller.keeper.restore(store, props.personas);

  // React 18 warns of layout effects on the server, where neither kind runs.
  const useCommitEffect = inBrowser ? useLayoutEffect : useEffect;
  useCommitEffect(() => controller.setProps(props), [controller, props]);
  useCommitEffect(() => controller.connect(store, showPanel), [controller, store]);
  useEffect(() => controller.hold(), [controller]);
  return null;
}
