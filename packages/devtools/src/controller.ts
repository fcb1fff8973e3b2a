import { type PermissionState, type PermissionStore, watchGates } from '@rolecall/react/internal';
import type { KeyHandler } from './page/shield.ts';
import type { AnyDevtoolsProps } from './props.ts';
import { createKeeper, type Keeper } from './share/keeper.ts';

/** What the panel is drawn from. */
export interface ControllerState extends PermissionState {
  readonly store: PermissionStore;
  readonly props: AnyDevtoolsProps;
  /** Something that went wrong, to be shown in the panel. */
  readonly problem?: string | undefined;
}

const controllers = new WeakMap<PermissionStore, Controller>();

/**
 * The devtools of one provider. The panel has a React root of its own, so that it shares no events,
 * errors or context with the app, and so that it outlives a `<PermissionDevtools />` which an
 * override unmounts. Otherwise nothing would be left to reset that override with.
 */
export class Controller {
  readonly persist: boolean;
  readonly keeper: Keeper;
  readonly keyHandlers = new Set<KeyHandler>();
  readonly #listeners = new Set<() => void>();
  #state: ControllerState;
  #holders = 0;
  #unfollow: (() => void) | undefined;
  #close: (() => void) | undefined;
  #unwatch: (() => void) | undefined;

  static for(store: PermissionStore, props: AnyDevtoolsProps): Controller {
    return controllers.get(store) ?? new Controller(store, props);
  }

  private constructor(store: PermissionStore, props: AnyDevtoolsProps) {
    this.#state = { ...store.getState(), store, props };
    this.persist = props.persist ?? true;
    this.keeper = createKeeper(this.persist, (problem) => {
      // The keeper may find a problem during the app's render, when no other root may be updated.
      queueMicrotask(() => this.update({ problem }));
    });
  }

  readonly getState = (): ControllerState => this.#state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  update(change: Partial<ControllerState>): void {
    this.#state = { ...this.#state, ...change };
    for (const listener of this.#listeners) listener();
  }

  setProps(props: AnyDevtoolsProps): void {
    this.update({ props });
    if (this.keeper.isWaiting()) this.keeper.settle(this.#state.store, props.personas);
  }

  /** Follows the provider's current store. `show` draws the devtools, unless they are still there. */
  connect(store: PermissionStore, show: (controller: Controller) => () => void): void {
    this.#close ??= show(this);
    if (this.#unfollow && store === this.#state.store) return;
    this.#unfollow?.();
    this.keeper.settle(store, this.#state.props.personas);
    // The devtools' only subscription, so that any other shows that the provider is still mounted.
    this.#unfollow = store.subscribe((state, before) => {
      const { real, override } = state;
      if (override !== before.override) {
        this.keeper.keep(store.policy, state, this.#state.props.personas);
        // What was wrong with the last override says nothing of this one.
        this.update({ real, override, problem: undefined });
      } else if (real !== before.real) this.update({ real });
    });
    controllers.set(store, this);
    const { real, override } = store.getState();
    this.update({ store, real, override });
  }

  /** Counts a mounted component. Returns what to call when it unmounts. */
  hold(): () => void {
    this.#holders++;
    this.#unwatch?.();
    this.#unwatch = undefined;
    return () => {
      if (--this.#holders > 0) return;
      // The timer lets a component that is only moving, or that a reset brings back, take over.
      const check = (): void => void setTimeout(() => this.#closeIfUnneeded());
      const stops = [this.subscribe(check), watchGates(this.#state.store, check)];
      this.#unwatch = () => stops.forEach((stop) => stop());
      check();
    };
  }

  #closeIfUnneeded(): void {
    const { store, override } = this.#state;
    if (this.#holders > 0 || (override && store.subscribers > 1)) return;
    for (const stop of [this.#unwatch, this.#unfollow, this.#close]) stop?.();
    this.#unwatch = this.#unfollow = this.#close = undefined;
  }
}
