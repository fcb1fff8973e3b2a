// How a change of session reaches the gates. Those that render along with the provider take it from
// `RenderContext` (see `useGate`). The others are rendered again only if their answer changes.
import { useState } from 'react';
import type { Session } from './session.ts';
import type { Gate, PermissionStore } from './store.ts';

/** Notes the session that the provider is rendering. It changes no answer, so a render may call it. */
export function announce(store: PermissionStore, session: Session): void {
  store.upcoming = isUnpublished(store, session) ? session : undefined;
}

/** Makes a session the one that gates answer for, and renders those whose answer it changes. */
export function publish(store: PermissionStore, session: Session): void {
  const isNew = isUnpublished(store, session);
  store.committed = session;
  store.upcoming = undefined;
  if (!isNew) return;
  for (const gate of store.gates.values()) {
    if (!changesWith(gate, session)) continue;
    // React 18 does not clean up after a hidden gate that unmounts. A live one registers again.
    if (!gate.isVisible) store.gates.delete(gate.rerender);
    gate.rerender();
  }
  store.watcher?.();
}

/**
 * The value of `StoreContext`. The update that changes a hidden gate's answer may also reveal that
 * gate, without rendering it. Only a context reaches it in time, so the value is then renewed.
 */
export function useProvidedStore(
  store: PermissionStore,
  session: Session,
): { readonly store: PermissionStore } {
  const [provided, provide] = useState({ store, session });
  const isUnsent = session !== provided.session && isUnpublished(store, session);
  if (store !== provided.store || (isUnsent && changesHiddenGate(store, session))) {
    provide({ store, session });
  }
  return provided;
}

function isUnpublished(store: PermissionStore, session: Session): boolean {
  return session !== (store.committed ?? store.getInitialState().real);
}

function changesHiddenGate({ gates }: PermissionStore, session: Session): boolean {
  for (const gate of gates.values()) {
    if (!gate.isVisible && changesWith(gate, session)) return true;
  }
  return false;
}

function changesWith({ select, input, answer }: Gate, session: Session): boolean {
  try {
    return !Object.is(select(session, input), answer);
  } catch {
    // The gate will throw again as it renders, to its own error boundary.
    return true;
  }
}
