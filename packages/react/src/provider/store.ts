import { createContext, useContext } from 'react';
import type { Ability, Policy, Question } from 'rolecall';
import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Session } from './session.ts';

export interface PermissionState {
  /** From the provider's `profile`. */
  readonly real: Session;
  /** Set by the devtools. Gates answer for it in place of `real`. */
  readonly override?: Session | undefined;
  /** The session whose ability last changed in place, and its stand-in under a new identity. */
  readonly renewal?: { readonly of: Session; readonly session: Session };
  /** Set by a tool. It gives each asker a stand-in for the ability, which notes its questions. */
  readonly lend?: (ability: Ability, asker: object) => Ability;
  /** The message of the error that `onError` was last told of. */
  readonly reported?: string;
}

/** What a mounted gate asks. */
export interface GateDescription {
  readonly kind: 'can' | 'hook' | 'control' | 'menu' | 'route' | 'form' | 'list' | 'calendar';
  readonly questions: readonly Question[];
  /** For `<Can not>`: the content shows when the answer is no. */
  readonly inverted?: boolean | undefined;
  /** For a route guard: how its questions combine. */
  readonly requirement?: unknown;
}

/** What a gate keeps from render to render. */
export interface GateState {
  /** The session that it hydrates against, if that is no longer the current one. */
  readonly onServer: Session | undefined;
  /** Lower for a gate that mounted earlier. Zero until it has. */
  order: number;
}

/** A gate as React last committed it. */
export interface Gate<Input = unknown> {
  select(this: void, session: Session, input: Input): unknown;
  describe?(this: void, input: Input): GateDescription;
  readonly input: Input;
  readonly answer: unknown;
  /** Renders it again. It is the same function for as long as the gate is mounted. */
  readonly rerender: () => void;
  readonly state: GateState;
  /** Set where its answer rests on what is decided of one subject, and on nothing else. */
  readonly subject: string | undefined;
  /** Whether it reads `ScreenContext`. */
  readonly guardsScreen: boolean;
  /** False in a hidden `<Activity>`, and behind a `<Suspense>` fallback. */
  isVisible: boolean;
  /** Set under MobX. New rules may give the same answer from other observables. */
  follower?: { retrack(): void; stop(): void };
}

/** The state of one user under one provider. */
export interface PermissionStore extends StoreApi<PermissionState> {
  readonly policy: Policy;
  /** The mounted gates, hidden ones included. */
  readonly gates: Set<Gate>;
  /** The session that gates answer for. A change of state reaches it when the provider commits. */
  session(): Session;
  /** The session that the server rendered the page with, if it did. */
  readonly onServer: Session | undefined;
  /** The session that the provider last committed. */
  committed?: Session | undefined;
  /** How many sessions the provider has committed. One may come back, as after an override. */
  commits: number;
  /** The session that the provider has rendered and not yet committed. React may never commit it. */
  upcoming?: Session | undefined;
  /**
   * Set only while a tool watches. Called when gates mount, render, unmount or meet a new session,
   * and when a subscriber leaves.
   */
  watcher?: (() => void) | undefined;
  /** A component at the provider's place in React's tree. */
  anchor?: object;
  /** Above zero just while the provider is mounted. At zero, a tool may set the state in a render. */
  subscribers: number;
}

/** Every gate reads this, so a new value renders them all. */
export const StoreContext = createContext<{ readonly store: PermissionStore } | null>(null);

/** Route guards read this too, so a new value renders them alone. */
export const ScreenContext = createContext<object | null>(null);

/** The session of the render in progress. A gate reads it only when its answer is at stake. */
export const RenderContext = createContext<Session | null>(null);

export function createPermissionStore(
  policy: Policy,
  real: Session,
  isHydrating = false,
): PermissionStore {
  const api = createStore<PermissionState>(() => ({ real }));
  const store: PermissionStore = {
    ...api,
    policy,
    gates: new Set(),
    onServer: isHydrating ? real : undefined,
    session: () => store.committed ?? sessionOf(api.getState()),
    commits: 0,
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

/** The session that a state asks for. */
export function sessionOf({ real, override }: PermissionState): Session {
  return override ?? real;
}

export function usePermissionStore(): PermissionStore {
  const provided = useContext(StoreContext);
  if (provided) return provided.store;
  throw new Error('Put <PermissionProvider> above this component.');
}
