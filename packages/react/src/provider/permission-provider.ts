'use client';

import { AbilityProvider } from '@casl/react';
import { isSame } from '@rolecall/core/internal';
import {
  createElement,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useMemo,
  useState,
  useSyncExternalStore,
} from 'react';
import type { Policy } from 'rolecall';
import { createSession, isSameUser } from './session.ts';
import { createPermissionStore, StoreContext } from './store.ts';

/** The props of `PermissionProvider`. */
export interface PermissionProviderProps {
  /** Define it once, outside any component. */
  policy: Policy;
  /** An object or JSON text. `undefined` while it loads, `null` when nobody is signed in. */
  profile: unknown;
  /** Told when the profile is invalid, in which case everything is denied. Default: `console.error`. */
  onError?: ((error: Error) => void) | undefined;
  children?: ReactNode;
}

/** Gives the gates beneath it a policy and a user. It also feeds @casl/react's components. */
export function PermissionProvider({
  policy,
  profile,
  onError = console.error,
  children,
}: PermissionProviderProps): ReactNode {
  const session = useMemo(() => createSession(policy, profile), [policy, profile]);

  // Another user gets another store in this very render, so no new screen meets the last one's grants.
  const [store, setStore] = useState(() => createPermissionStore(policy, session));
  const { real: first } = store.getInitialState();
  if (store.policy !== policy || !isSameUser(first, session)) {
    setStore(createPermissionStore(policy, session));
  }

  // An equal profile in a new object changes nothing.
  const real = useMemo(() => {
    const { real: held } = store.getState();
    return isSame(held.ability.profile, session.ability.profile) ? held : session;
  }, [store, session]);

  // The same user's changes go through the store, so that only gates whose answer changes render.
  useCommitEffect(() => {
    const { error } = session;
    if (store.getState().real !== real) store.setState({ real });
    if (error && error.message !== store.getState().reported) {
      store.setState({ reported: error.message });
      onError(error);
    }
  }, [store, real, session, onError]);

  const override = useSyncExternalStore(
    store.subscribe,
    () => store.getState().override,
    () => undefined,
  );
  const casl = { value: (override ?? real).ability, children };
  return createElement(
    StoreContext.Provider,
    { value: store },
    createElement(AbilityProvider, casl),
  );
}

// React 18 warns of layout effects on the server, where neither kind runs.
const useCommitEffect = typeof window === 'undefined' ? useEffect : useLayoutEffect;
