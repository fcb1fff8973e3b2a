import { createContext, useContext } from 'react';
import type { Policy, Question } from 'rolecall';
import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Session } from './session.ts';

export interface PermissionState {
  /** From the provider's `profile`. */
  readonly real: Session;
  /** Set by the devtools. Gates answer for it in place of `real`. */
  readonly override?: Session | undefined;
  /** The message of the error that `onError` was last told of. */
  readonly reported?: string;
}

/** What a mounted gate asks. */
export interface GateDescription {
  readonly kind: 'can' | 'hook' | 'control' | 'menu' | 'route' | 'form' | 'list' | 'calendar';
  readonly questions: readonly Question[];
  /** For `<Can not>`: the content shows when the answer is no. */
  readonly inverted?: boolean | undefined;
}

/** Called with a gate each time it reads the store, and with nothing when a gate unmounts. */
type Watcher = <Input>(
  read?: () => unknown,
  describe?: (input: Input) => GateDescription,
  input?: Input,
) => void;

/** The state of one user under one provider. */
export interface PermissionStore extends StoreApi<PermissionState> {
  readonly policy: Policy;
  /** Set only while a tool inspects the gates. */
  watcher?: Watcher | undefined;
  /** Above zero just while the provider is mounted. At zero, a tool may set the state in a render. */
  subscribers: number;
}

export const StoreContext = createContext<PermissionStore | null>(null);

export function createPermissionStore(policy: Policy, real: Session): PermissionStore {
  const api = createStore<PermissionState>(() => ({ real }));
  const store: PermissionStore = {
    ...api,
    policy,
    subscribers: 0,
    subscribe(listener) {
      store.subscribers++;
      const unsubscribe = api.subscribe(listener);
      return () => {
        unsubscribe();
        store.subscribers--;
        store.watcher?.();
      };
    },
  };
  return store;
}

/** The session that gates answer for. */
export function sessionOf({ real, override }: PermissionState): Session {
  return override ?? real;
}

export function usePermissionStore(): PermissionStore {
  const store = useContext(StoreContext);
  if (store) return store;
  throw new Error('Put <PermissionProvider> above this component.');
}
