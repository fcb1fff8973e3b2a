'use client';

import { AbilityProvider } from '@casl/react';
import { watchUpdates } from '@rolecall/core/internal';
import {
  createElement,
  type ReactNode,
  useInsertionEffect,
  useMemo,
  useState,
  useSyncExternalStore,
} from 'react';
import type { FormatReason, Policy } from 'rolecall';
import { Anchor } from './mobx.ts';
import { announce, guardsScreen, isHidden, publish, useContextValue } from './publish.ts';
import { createSession, isEquivalent, isSameUser, type Session } from './session.ts';
import {
  createPermissionStore,
  type PermissionState,
  type PermissionStore,
  RenderContext,
  ScreenContext,
  StoreContext,
} from './store.ts';
import { useCommitEffect } from './use-commit-effect.ts';
import { useIsHydrating } from './use-is-hydrating.ts';
import { useWording } from './use-wording.ts';

/** The props of `PermissionProvider`. */
export interface PermissionProviderProps {
  /** Define it once, outside any component. */
  policy: Policy;
  /** An object or JSON text. `undefined` while it loads, `null` when nobody is signed in. */
  profile: unknown;
  /** Told when the profile is invalid, in which case everything is denied. Default: `console.error`. */
  onError?: ((error: Error) => void) | undefined;
  /** Words a reason, as in the user's language. `undefined` keeps the English. It may be inline. */
  formatReason?: FormatReason | undefined;
  children?: ReactNode;
}

/** Gives the gates beneath it a policy and a user. It also feeds @casl/react's components. */
export function PermissionProvider({
  policy,
  profile,
  onError = console.error,
  formatReason,
  children,
}: PermissionProviderProps): ReactNode {
  const wording = useWording(formatReason);
  const given = useMemo(() => createSession(policy, profile, wording), [policy, profile, wording]);
  const store = useStoreOfUser(policy, given);
  const state = useStoreState(store);
  const real = useMemo(
    () => (isEquivalent(state.real, given) ? state.real : given),
    [state.real, given],
  );
  const override = useMemo(
    () =>
      state.override && wording
        ? createSession(policy, state.override.given, wording)
        : state.override,
    [policy, state.override, wording],
  );
  const session = useRenewal(store, state, override ?? real);
  const forGates = useContextValue(store, session, isHidden);
  const forScreens = useContextValue(store, session, guardsScreen);

  announce(store, session);
  useCommitEffect(() => {
    // A tool has set an override since this render began, and the render that follows will publish it.
    if (store.getState().override === state.override) publish(store, session);
    if (store.getState().real !== real) store.setState({ real });
  }, [store, state.override, real, session]);

  useCommitEffect(() => {
    const { error } = given;
    if (!error || error.message === store.getState().reported) return;
    store.setState({ reported: error.message });
    onError(error);
  }, [store, given, onError]);

  const value = state.lend?.(session.ability, store) ?? session.ability;
  const caslProps = { value, children };
  let tree: ReactNode = createElement(AbilityProvider, caslProps);
  tree = createElement(Anchor, { store }, tree);
  tree = createElement(RenderContext.Provider, { value: session }, tree);
  tree = createElement(ScreenContext.Provider, { value: forScreens }, tree);
  return createElement(StoreContext.Provider, { value: forGates }, tree);
}

/** Another user gets another store in this very render, so no screen meets the last one's grants. */
function useStoreOfUser(policy: Policy, session: Session): PermissionStore {
  const isHydrating = useIsHydrating();
  const [store, setStore] = useState(() => createPermissionStore(policy, session, isHydrating));
  if (store.policy === policy && isSameUser(store.getInitialState().real, session)) return store;
  const next = createPermissionStore(policy, session);
  setStore(next);
  return next;
}

function useStoreState(store: PermissionStore): PermissionState {
  const state = useSyncExternalStore(store.subscribe, store.getState, store.getInitialState);
  // React subscribes only after the first paint, and an override may be restored before it.
  const [, catchUp] = useState(state);
  useCommitEffect(() => catchUp(store.getState()), [store]);
  return state;
}

/** An ability from CASL can change in place. A new identity then tells whatever has memoised it. */
function useRenewal(
  store: PermissionStore,
  { renewal }: PermissionState,
  session: Session,
): Session {
  // This kind of effect runs before any in which the app could call `update`.
  useInsertionEffect(
    () =>
      watchUpdates(session.ability, (ability) =>
        store.setState({ renewal: { of: session, session: { ...session, ability } } }),
      ),
    [store, session],
  );
  return renewal?.of === session ? renewal.session : session;
}
