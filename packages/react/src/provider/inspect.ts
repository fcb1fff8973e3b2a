import type { GateDescription, PermissionStore } from './store.ts';

/** A mounted gate. */
export interface MountedGate extends GateDescription {
  /** The `getSnapshot` that React holds for the gate, by which a tool can find its component. */
  readonly read: () => unknown;
}

const listeners = new WeakMap<PermissionStore, Set<() => void>>();

/**
 * The gates that are mounted now, in the order they mounted. Gates keep no register: each one
 * subscribes to the store, so a change of nothing makes each read its answer and be seen doing so.
 * Store subscribers are notified too, with the same `real` and `override`. Never call it in a render.
 */
export function listGates(store: PermissionStore): MountedGate[] {
  const gates: MountedGate[] = [];
  const { watcher } = store;
  store.watcher = (read, describe, input) => {
    if (read && describe) gates.push({ ...describe(input!), read });
  };
  try {
    store.setState({});
  } finally {
    store.watcher = watcher;
  }
  return gates;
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
