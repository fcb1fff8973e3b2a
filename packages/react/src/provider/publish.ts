// How a change of session reaches the gates. Those that render along with the provider take it from
// `RenderContext` (see `useGate`). The others are rendered again only if their answer changes.
import { useState } from 'react';
import { isAlikeOn, type Session } from './session.ts';
import type { Gate, PermissionStore } from './store.ts';

/** Notes the session that the provider is rendering. It changes no answer, so a render may call it. */
export function announce(store: PermissionStore, session: Session): void {
  store.upcoming = isUnpublished(store, session) ? session : undefined;
}

/** Makes a session the one that gates answer for, and renders those whose answer it changes. */
export function publish(store: PermissionStore, session: Session): void {
  const changes = isUnpublished(store, session) && changeTest(store, session);
  store.committed = session;
  store.upcoming = undefined;
  if (!changes) return;
  store.commits++;
  for (const gate of store.gates) {
    if (!changes(gate)) {
      gate.follower?.retrack();
      continue;
    }
    // React 18 does not clean up after a hidden gate that unmounts. A live one registers again.
    if (!gate.isVisible) unregister(store, gate);
    gate.rerender();
  }
  store.watcher?.();
}

/** Tells a gate of no more changes. */
export function unregister(store: PermissionStore, gate: Gate): void {
  store.gates.delete(gate);
  gate.follower?.stop();
}

/**
 * The value of a context that some gates read. It is renewed when the answer of one of them changes,
 * since only a context renders a memoised gate in the provider's own commit.
 */
export function useContextValue(
  store: PermissionStore,
  session: Session,
  cannotWait: (gate: Gate) => boolean,
): { readonly store: PermissionStore } {
  const current = { store, session, commits: store.commits };
  const [value, setValue] = useState(current);
  const isSent = value.session === session && value.commits === store.commits;
  const isUnsent = !isSent && isUnpublished(store, session);
  const isUrgent = (gate: Gate): boolean => cannotWait(gate) && changesWith(gate, session);
  if (store !== value.store || (isUnsent && [...store.gates].some(isUrgent))) {
    setValue(current);
  }
  return value;
}

/** The update that changes its answer may also reveal it. */
export function isHidden(gate: Gate): boolean {
  return !gate.isVisible;
}

/** The update that changes its answer may also open another route beneath it. */
export function guardsScreen(gate: Gate): boolean {
  return gate.guardsScreen;
}

function isUnpublished(store: PermissionStore, session: Session): boolean {
  return session !== (store.committed ?? store.getInitialState().real);
}

/** Tells whether a gate's answer changes. Those on a subject whose rules stand are not asked again. */
function changeTest({ committed }: PermissionStore, session: Session): (gate: Gate) => boolean {
  const known = new Map<string, boolean>();
  function stands(subject: string): boolean {
    if (!known.has(subject))
      known.set(subject, !!committed && isAlikeOn(subject, committed, session));
    return known.get(subject)!;
  }
  return (gate) => !(gate.subject && stands(gate.subject)) && changesWith(gate, session);
}

export function changesWith({ select, input, answer }: Gate, session: Session): boolean {
  try {
    return !Object.is(select(session, input), answer);
  } catch {
    // The gate will throw again as it renders, to its own error boundary.
    return true;
  }
}
