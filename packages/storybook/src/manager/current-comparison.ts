// Storybook mounts the canvas and the panel in trees of their own, so they meet here.
import { useSyncExternalStore } from 'react';
import type { Comparison } from '../comparison.ts';

let current: Comparison | undefined;
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function publishComparison(comparison: Comparison | undefined): void {
  current = comparison;
  for (const listener of listeners) listener();
}

/** How the panes compare, once all of them have answered. */
export function useComparison(): Comparison | undefined {
  return useSyncExternalStore(subscribe, () => current);
}
