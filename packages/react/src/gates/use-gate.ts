import { type Context, useContext, useInsertionEffect, useMemo, useReducer } from 'react';
import type { Ability } from 'rolecall';
import { followMobx } from '../provider/mobx.ts';
import { unregister } from '../provider/publish.ts';
import type { Session } from '../provider/session.ts';
import {
  type Gate,
  type GateDescription,
  type GateState,
  type PermissionStore,
  RenderContext,
  StoreContext,
  usePermissionStore,
} from '../provider/store.ts';
import { useCommitEffect } from '../provider/use-commit-effect.ts';
import { useIsHydrating } from '../provider/use-is-hydrating.ts';

/**
 * Subscribes to one answer, and renders again only when that answer changes. `describe` runs only
 * when a tool asks which gates are mounted. Both are given `input`, so that a gate of which a page
 * has thousands needs no closures of its own. `Gate` describes the last two.
 */
export function useGate<Answer, Input = undefined>(
  select: (session: Session, input: Input) => Answer,
  describe?: (input: Input) => GateDescription,
  input?: Input,
  subject?: string,
  guardsScreen = false,
): Answer {
  const store = usePermissionStore();
  const [state, rerender] = useReducer(copy, store, stateAtMount);
  const { onServer } = state;
  // oxlint-disable-next-line react/rules-of-hooks -- The condition is fixed when the gate mounts.
  const hydratedWith = onServer && useIsHydrating() ? onServer : undefined;
  const answer = select(hydratedWith ?? store.session(), input as Input);
  useRegistration(store, {
    select,
    describe,
    input,
    answer,
    rerender,
    state,
    subject,
    guardsScreen,
    isVisible: false,
  });

  // A new session is published when the provider commits, too late for a gate that renders with it.
  // Only a context can tell that render from an urgent one that has overtaken it. Reading a context
  // subscribes to it, so it is read only where the two answers differ. Such a gate renders again
  // when the session is published, and lets go of the context then.
  const { upcoming } = store;
  const next = upcoming && !hydratedWith ? select(upcoming, input as Input) : answer;
  const context = Object.is(next, answer) ? StoreContext : RenderContext;
  return useContext(context as Context<unknown>) === upcoming ? next : answer;
}

/**
 * A late part of the page hydrates against what the server saw, whatever has changed since. Asking
 * React whether it is hydrating is costly, so a gate does so only if something has.
 */
function stateAtMount(store: PermissionStore): GateState {
  return { onServer: store.onServer === store.session() ? undefined : store.onServer, order: 0 };
}

function copy(state: GateState): GateState {
  return { ...state };
}

/** React ends the layout effects of a component that it hides, but not its insertion effects. */
function useRegistration(store: PermissionStore, gate: Gate): void {
  useInsertionEffect(() => register(store, gate));
  useCommitEffect(() => {
    setVisible(store, gate, true);
    return () => setVisible(store, gate, false);
  });
}

let mounts = 0;

function register(store: PermissionStore, gate: Gate): () => void {
  gate.state.order ||= ++mounts;
  store.gates.add(gate);
  followMobx(store, gate);
  return () => unregister(store, gate);
}

function setVisible(store: PermissionStore, gate: Gate, isVisible: boolean): void {
  gate.isVisible = isVisible;
  store.watcher?.();
}

/** `useGate` for an answer that is JSON data, compared by value. */
export function useGateData<Answer>(
  select: (session: Session) => Answer,
  describe: () => GateDescription,
  guardsScreen = false,
): Answer {
  const text = useGate(
    (session) => JSON.stringify(select(session)),
    describe,
    undefined,
    undefined,
    guardsScreen,
  );
  return useMemo(() => JSON.parse(text) as Answer, [text]);
}

export function selectAbility(session: Session): Ability {
  return session.ability;
}
