import { useMemo, useSyncExternalStore } from 'react';
import type { Ability } from 'rolecall';
import type { Session } from './session.ts';
import { type GateDescription, sessionOf, usePermissionStore } from './store.ts';

/**
 * Subscribes to one answer, and renders again only when that answer changes. `describe` runs only
 * when a tool asks which gates are mounted.
 */
export function useGate<Answer>(
  select: (session: Session) => Answer,
  describe?: () => GateDescription,
): Answer {
  const store = usePermissionStore();
  function read(): Answer {
    if (describe) store.watcher?.(read, describe);
    return select(sessionOf(store.getState()));
  }
  // A late part of the page hydrates against what the server saw, whatever has changed since.
  return useSyncExternalStore(store.subscribe, read, () => select(store.getInitialState().real));
}

/** `useGate` for an answer that is JSON data, compared by value. */
export function useGateData<Answer>(
  select: (session: Session) => Answer,
  describe: () => GateDescription,
): Answer {
  const text = useGate((session) => JSON.stringify(select(session)), describe);
  return useMemo(() => JSON.parse(text) as Answer, [text]);
}

export function selectAbility(session: Session): Ability {
  return session.ability;
}
