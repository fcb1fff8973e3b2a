import type { PermissionState, PermissionStore, Session } from '@rolecall/react/internal';
import { readLink, withoutLink } from './link.ts';
import { checkOverride, overrideOf, sessionFor } from './override.ts';
import { load, save } from './storage.ts';

interface Kept {
  readonly override: unknown;
  /** The real user that it was made for. `null` is whoever signs in first, as for a link. */
  readonly realUser: string | null;
}

/** Carries an override from a link or a reload into a store, and from one store to the next. */
export interface Keeper {
  /** Gives a store the override that is due to it. It writes nothing else, so a render may call it. */
  restore(store: PermissionStore): void;
  /** Restores, and then moves a link's override from the address into storage. */
  settle(store: PermissionStore): void;
  /** Keeps the override that has just been set, or forgets the one that has been reset. */
  keep(state: PermissionState): void;
}

const REAL_IN_FORCE = 'The real profile is in force.';

function userOf({ status, ability }: Session): string | null {
  if (status === 'loading') return null;
  return ability.profile ? `user:${ability.profile.id}` : status;
}

/** With `persist` off, the override lasts only as long as the page. */
export function createKeeper(persist: boolean, report: (problem: string) => void): Keeper {
  let kept: Kept | undefined;
  let unread = persist;

  function read({ policy }: PermissionStore): Kept | undefined {
    let origin = 'This link';
    try {
      const linked = readLink(location.href);
      if (linked !== undefined) return { override: checkOverride(policy, linked), realUser: null };
      origin = 'The saved override';
      return load('override') as Kept | undefined;
    } catch (error) {
      report(`${origin} could not be used. ${(error as Error).message} ${REAL_IN_FORCE}`);
      return undefined;
    }
  }

  function write(): void {
    if (persist && !save('override', kept) && kept) {
      report('The browser would not store this override, so a reload will drop it.');
    }
  }

  function restore(store: PermissionStore): void {
    if (unread) kept = read(store);
    unread = false;
    const { real, override } = store.getState();
    const user = userOf(real);
    // While the real profile loads, nobody knows yet whether the user has changed.
    if (!kept || user === null) return;
    if (kept.realUser !== null && kept.realUser !== user) {
      kept = undefined;
      return;
    }
    try {
      const checked = checkOverride(store.policy, kept.override);
      kept = { override: checked, realUser: real.status === 'ready' ? user : kept.realUser };
      if (!override) store.setState({ override: sessionFor(store.policy, checked) });
    } catch (error) {
      kept = undefined;
      report(`The saved override could not be used. ${(error as Error).message} ${REAL_IN_FORCE}`);
    }
  }

  function settle(store: PermissionStore): void {
    restore(store);
    write();
    // Left in the address, the link would come back at each reload, even after a reset.
    const address = withoutLink(location.href);
    if (persist && address !== location.href) history.replaceState(history.state, '', address);
  }

  function keep({ real, override }: PermissionState): void {
    kept = override && { override: overrideOf(override), realUser: userOf(real) };
    write();
  }

  return { restore, settle, keep };
}
