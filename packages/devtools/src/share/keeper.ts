import type { PermissionState, PermissionStore, Session } from '@rolecall/react/internal';
import type { AnyPersona } from '../persona.ts';
import { isPersonaName, versionFor } from './format.ts';
import { readLink, withoutLink } from './link.ts';
import { checkOverride, findPersona, overrideOf, sessionFor } from './override.ts';
import { load, save } from './storage.ts';

interface Kept {
  readonly override: unknown;
  /** The real user that it was made for. `null` is whoever signs in first, as for a link. */
  readonly realUser: string | null;
}

/** Carries an override from a link or a reload into a store, and from one store to the next. */
export interface Keeper {
  /** Gives a store the override that is due to it. It writes nothing else, so a render may call it. */
  restore(store: PermissionStore, personas?: readonly AnyPersona[]): void;
  /** Restores, and then moves a link's override from the address into storage. */
  settle(store: PermissionStore, personas?: readonly AnyPersona[]): void;
  /** Keeps the override that has just been set, or forgets the one that has been reset. */
  keep(state: PermissionState): void;
  /** Whether a link names a persona that the app has not offered yet. */
  isWaiting(): boolean;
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
  /** The persona that a link names, until the app offers it: personas may be fetched. */
  let awaited: { readonly label: string; isReported: boolean } | undefined;

  function read({ policy }: PermissionStore): Kept | undefined {
    let origin = 'This link';
    try {
      const linked = readLink(location.href);
      if (isPersonaName(linked)) {
        awaited = { label: linked.persona, isReported: false };
        return undefined;
      }
      if (linked !== undefined) return { override: checkOverride(policy, linked), realUser: null };
      origin = 'The saved override';
      return load('override') as Kept | undefined;
    } catch (error) {
      report(`${origin} could not be used. ${(error as Error).message} ${REAL_IN_FORCE}`);
      return undefined;
    }
  }

  function write(): void {
    if (persist && !save('override', kept, versionFor([kept?.override])) && kept) {
      report('The browser would not store this override, so a reload will drop it.');
    }
  }

  function lookForPersona({ policy }: PermissionStore, personas?: readonly AnyPersona[]): void {
    if (!awaited) return;
    const name = `the persona “${awaited.label.slice(0, 80)}”`;
    const persona = findPersona(personas, awaited.label);
    if (!persona) {
      if (!awaited.isReported)
        report(`This link names ${name}, which the app does not offer. ${REAL_IN_FORCE}`);
      awaited.isReported = true;
      return;
    }
    awaited = undefined;
    try {
      kept = { override: checkOverride(policy, persona.profile), realUser: null };
    } catch (error) {
      report(
        `This link names ${name}, which could not be used. ${(error as Error).message} ${REAL_IN_FORCE}`,
      );
    }
  }

  function restore(store: PermissionStore, personas?: readonly AnyPersona[]): void {
    if (unread) kept = read(store);
    unread = false;
    lookForPersona(store, personas);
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
      if (override) return;
      const session = sessionFor(store.policy, checked);
      if (session.error) throw session.error;
      store.setState({ override: session });
    } catch (error) {
      kept = undefined;
      report(`The saved override could not be used. ${(error as Error).message} ${REAL_IN_FORCE}`);
    }
  }

  function settle(store: PermissionStore, personas?: readonly AnyPersona[]): void {
    restore(store, personas);
    write();
    // Left in the address, the link would come back at each reload, even after a reset.
    const address = withoutLink(location.href);
    if (persist && address !== location.href) history.replaceState(history.state, '', address);
  }

  function keep({ real, override }: PermissionState): void {
    awaited = undefined;
    kept = override && { override: overrideOf(override), realUser: userOf(real) };
    write();
  }

  return { restore, settle, keep, isWaiting: () => !!awaited };
}
