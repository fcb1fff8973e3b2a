import { useMemo, useSyncExternalStore } from 'react';
import type { Ability } from 'rolecall';
import type { Session } from '../provider/session.ts';
import { type GateDescription, sessionOf, usePermissionStore } from '../provider/store.ts';

/**
 * Subscribes to one answer, and renders again only when that answer changes. `describe` runs only
 * when a tool asks which gates are mounted. Both are given `input`, so that a gate of which a page
 * has thousands needs no closures of its own.
 */
export function useGate<Answer, Input = undefined>(
  select: (session: Session, input: Input) => Answer,
  describe?: (input: Input) => GateDescription,
  input?: Input,
): Answer {
  const store = usePermissionStore();
  function read(): Answer {
    if (describe) store.watcher?.(read, describe, input as Input);
    return select(sessionOf(store.getState()), input as Input);
  }
  // A late part of the page hydrates against what the server saw, whatever has changed since.
  return useSyncExternalStore(store.subscribe, read, () =>
    select(store.getInitialState().real, input as Input),
  );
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
