import { type PermissionStore, usePermissionStore, watchAbilities } from '@rolecall/react/internal';
import { act } from '@testing-library/react';
import {
  createElement,
  type JSXElementConstructor,
  type ReactNode,
  useLayoutEffect,
  useSyncExternalStore,
} from 'react';
import type { Policy } from 'rolecall';
import { PermissionProvider } from 'rolecall/react';
import { checkProfile, profileOf, type TestUser } from './profile.ts';

/** The options that the helpers add to those of Testing Library. */
export interface HarnessOptions {
  /** Your router, theme and the like. It is placed inside the provider, so it may use gates. */
  readonly wrapper?: JSXElementConstructor<{ children: ReactNode }> | undefined;
  /**
   * Told of an invalid profile, which then denies everything. Without it the helper throws, since a
   * misspelt group would pass every test of what is hidden.
   */
  readonly onError?: ((error: Error) => void) | undefined;
}

export interface Harness {
  readonly wrapper: JSXElementConstructor<{ children: ReactNode }>;
  readonly setProfile: (user: TestUser) => void;
  /** The provider's store, while it is mounted. */
  readonly getStore: () => PermissionStore | undefined;
}

/**
 * A real provider whose `profile` prop a test can change from outside. If it `watches`, what is asked
 * straight of an ability is among the store's gates.
 */
export function createHarness(
  policy: Policy,
  first: TestUser,
  options: HarnessOptions,
  watches = false,
): Harness {
  if (!policy?.definition) {
    throw new TypeError('The first argument must be a policy, as in renderAs(policy, user, ui).');
  }
  const { wrapper: Inner, onError } = options;
  function checked(user: TestUser): unknown {
    const profile = profileOf(user);
    if (profile && !onError) checkProfile(policy, profile);
    return profile;
  }

  let current = checked(first);
  let store: PermissionStore | undefined;
  const listeners = new Set<() => void>();
  const read = (): unknown => current;
  function subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  function StoreProbe(): null {
    const own = usePermissionStore();
    useLayoutEffect(() => {
      if (watches) watchAbilities(own);
      store = own;
      return () => {
        store = undefined;
      };
    }, [own]);
    return null;
  }

  function Wrapper({ children }: { children: ReactNode }): ReactNode {
    const profile = useSyncExternalStore(subscribe, read, read);
    const content = Inner ? createElement(Inner, null as never, children) : children;
    const props = { policy, profile, onError };
    return createElement(PermissionProvider, props, content, createElement(StoreProbe));
  }

  return {
    wrapper: Wrapper,
    getStore: () => store,
    setProfile(user) {
      current = checked(user);
      act(() => {
        for (const listener of listeners) listener();
      });
    },
  };
}
