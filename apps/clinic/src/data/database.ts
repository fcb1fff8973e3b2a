import { DATA_KEY, type KeyValueStorage, parseEdits, serializeEdits } from './storage.ts';
import { type Edits, overlay, type Tables } from './tables.ts';

const PROBLEMS = {
  damaged:
    'Your saved changes could not be read, so this is fresh sample data. Nothing more is saved until you reset it.',
  newer:
    'Your saved changes come from a newer version of this app, so this is fresh sample data. Nothing more is saved until you reset it.',
  unavailable:
    'This browser’s storage is blocked or full. You can keep working, but your changes will be lost when you reload.',
} as const;

interface Snapshot {
  readonly tables: Tables;
  /** Why changes are not being saved. */
  readonly problem: string | undefined;
}

/** Whole records, with no notion of a user. Components reach them only through the API. */
export interface Database {
  readonly getSnapshot: () => Snapshot;
  readonly subscribe: (listener: () => void) => () => void;
  /** Takes in what another tab has saved, and gives the records that a write should start from. */
  readonly refresh: () => Tables;
  readonly save: (changes: Edits) => void;
  readonly reset: () => void;
}

export function createDatabase(sample: Tables, storage: KeyValueStorage): Database {
  const listeners = new Set<() => void>();
  let edits: Edits = {};
  let problem: keyof typeof PROBLEMS | undefined;
  let stored: string | null = null;
  let snapshot: Snapshot = { tables: sample, problem: undefined };

  function publish(): void {
    snapshot = { tables: overlay(sample, edits), problem: problem && PROBLEMS[problem] };
    for (const listener of listeners) listener();
  }

  function withStorage(action: () => void): void {
    try {
      action();
    } catch {
      problem = 'unavailable';
    }
  }

  function refresh(): Tables {
    // After a problem, the edits in memory are the only copy.
    if (problem) return snapshot.tables;
    const known = stored;
    withStorage(() => {
      stored = storage.getItem(DATA_KEY);
      if (stored === known) return;
      const read = stored === null ? {} : parseEdits(stored);
      if (typeof read === 'string') problem = read;
      else edits = read;
    });
    if (problem || stored !== known) publish();
    return snapshot.tables;
  }

  function save(changes: Edits): void {
    edits = overlay(edits, changes);
    // What could not be read is never written over, unless the user resets.
    if (!problem) {
      withStorage(() => {
        stored = serializeEdits(edits);
        storage.setItem(DATA_KEY, stored);
      });
    }
    publish();
  }

  function reset(): void {
    edits = {};
    stored = null;
    problem = undefined;
    withStorage(() => storage.removeItem(DATA_KEY));
    publish();
  }

  refresh();
  return {
    getSnapshot: () => snapshot,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    refresh,
    save,
    reset,
  };
}
