'use client';

import { useEffect } from 'react';
import { useGate } from '../gates/use-gate.ts';
import { usePermissionStore } from '../provider/store.ts';
import { useCommitEffect } from '../provider/use-commit-effect.ts';
import { type LoaderAccess, links } from './loader-access.ts';

/**
 * Connects route loaders to the provider. Call it above the router. `reload` is called when a loader
 * has decided for a profile or override that no longer holds: pass your router's way to run them again.
 */
export function useLoaderAccess(access: LoaderAccess, reload: () => unknown): void {
  const link = links.get(access);
  if (!link) throw new TypeError('useLoaderAccess() needs the result of createLoaderAccess().');
  const store = usePermissionStore();
  // Only to render again at each change. Loaders read the store, which a saved override reaches first.
  useGate((session) => session);

  useCommitEffect(() => link.connect(() => store.session()), [link, store]);
  // The provider publishes its session in a layout effect, which runs after this component's.
  useEffect(() => link.onCommit(store.session(), reload));
}
