import { useSyncExternalStore } from 'react';

/** True on the server and while this component hydrates, after which it renders again. */
export function useIsHydrating(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
}

function subscribeToNothing(): () => void {
  return () => {};
}
