import { useSyncExternalStore } from 'react';

/** A value that several of the addon's parts use. Storybook mounts each in a tree of its own. */
interface Shared<Value> {
  get: () => Value;
  set: (value: Value) => void;
  subscribe: (listener: () => void) => () => void;
}

export function createShared<Value>(initial: Value): Shared<Value> {
  let current = initial;
  const listeners = new Set<() => void>();
  return {
    get: () => current,
    set(value) {
      current = value;
      for (const listener of listeners) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

export function useShared<Value>({ subscribe, get }: Shared<Value>): Value {
  return useSyncExternalStore(subscribe, get);
}
