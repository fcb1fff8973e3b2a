import type { GateDescription, PermissionStore } from './store.ts';

/** A mounted gate. */
export interface MountedGate extends GateDescription {
  /** The `dispatch` that React holds for the gate, by which a tool can find its component. */
  readonly read: () => unknown;
}

const listeners = new WeakMap<PermissionStore, Set<() => void>>();

/** The gates that are mounted and not hidden, in the order they mounted. */
export function listGates(store: PermissionStore): MountedGate[] {
  return [...store.gates.values()].flatMap(({ describe, input, rerender, isVisible }) =>
    describe && isVisible ? [{ ...describe(input), read: rerender }] : [],
  );
}

/**
 * Calls `onChange`, in a microtask, after gates have mounted, rendered, unmounted or met a change of
 * profile. A render may be split over many tasks, so throttle any costly work.
 */
export function watchGates(store: PermissionStore, onChange: () => void): () => void {
  const own = listeners.get(store) ?? new Set();
  listeners.set(store, own.add(onChange));
  let queued = false;
  store.watcher ??= () => {
    if (queued) return;
    queued = true;
    queueMicrotask(() => {
      queued = false;
      for (const listener of own) listener();
    });
  };
  return () => {
    own.delete(onChange);
    if (own.size === 0) store.watcher = undefined;
  };
}
