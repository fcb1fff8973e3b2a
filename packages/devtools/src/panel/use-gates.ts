import {
  listGates,
  type MountedGate,
  type PermissionStore,
  watchGates,
} from '@rolecall/react/internal';
import { useLayoutEffect, useState } from 'react';
import { type GateGroup, groupGates } from '../gates/rows.ts';

/** The gates of the page at one moment. */
export interface Gates {
  readonly mounted: readonly MountedGate[];
  readonly groups: readonly GateGroup[];
}

const MIN_PAUSE = 60;
/** A page whose gates never rest spends no more than about a tenth of its time being listed. */
const PAUSE_PER_MS = 9;

/** The mounted gates, live. `undefined` until they have been listed, and while not `needed`. */
export function useGates(store: PermissionStore, needed: boolean): Gates | undefined {
  const [gates, setGates] = useState<Gates>();
  useLayoutEffect(() => {
    if (!needed) return undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let restsUntil = 0;
    function look(): void {
      timer = undefined;
      const start = performance.now();
      const mounted = listGates(store);
      setGates({ mounted, groups: groupGates(store, mounted) });
      const end = performance.now();
      restsUntil = end + Math.max(MIN_PAUSE, (end - start) * PAUSE_PER_MS);
    }
    const unwatch = watchGates(store, () => {
      timer ??= setTimeout(look, restsUntil - performance.now());
    });
    look();
    return () => {
      unwatch();
      clearTimeout(timer);
      setGates(undefined);
    };
  }, [store, needed]);
  return gates;
}
