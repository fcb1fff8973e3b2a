import { listGates, sessionOf } from '@rolecall/react/internal';
import { useEffect, useState } from 'react';
import type { Controller } from '../controller.ts';
import { describeChange, type Flip, flipsBetween } from '../gates/flips.ts';

/** One change of profile. */
export interface LogEntry {
  readonly id: number;
  readonly time: Date;
  readonly title: string;
  /** Said when the change was not made in the editor. */
  readonly cause: string | undefined;
  /** How many gates flipped. */
  readonly total: number;
  readonly flips: readonly Flip[];
  /** How many flips are left out. */
  readonly omitted: number;
}

export interface Log {
  /** The newest first. */
  readonly entries: readonly LogEntry[];
  readonly clear: () => void;
}

export const MAX_ENTRIES = 50;
const MAX_FLIPS = 100;

/** Records each change of profile, whether the panel is open or not. Another real user starts afresh. */
export function useLog(controller: Controller): Log {
  const [entries, setEntries] = useState<readonly LogEntry[]>([]);
  useEffect(() => {
    let id = 0;
    let state = controller.getState();
    return controller.subscribe(() => {
      const previous = state;
      state = controller.getState();
      const { store } = state;
      if (store !== previous.store) return setEntries([]);
      const [before, after] = [sessionOf(previous), sessionOf(state)];
      if (before === after) return;
      // React has not rendered the change yet, so the gates that it will unmount are still here.
      const flips = flipsBetween(store.policy, listGates(store), before, after);
      const realCause = previous.override ? 'Reset' : 'The real profile changed';
      const entry = {
        id: id++,
        time: new Date(),
        title: describeChange(store.policy, before, after, state.props.scopeLabels),
        cause: state.override ? undefined : realCause,
        total: flips.reduce((sum, { count }) => sum + count, 0),
        flips: flips.slice(0, MAX_FLIPS),
        omitted: Math.max(0, flips.length - MAX_FLIPS),
      };
      setEntries((older) => [entry, ...older].slice(0, MAX_ENTRIES));
    });
  }, [controller]);
  return { entries, clear: () => setEntries([]) };
}
