import type { PermissionState, PermissionStore, Session } from '@rolecall/react/internal';
import type { Policy } from 'rolecall';
import { NOT_JSON, survivesJson } from '../editor/profile-json.ts';
import type { AnyPersona } from '../persona.ts';
import { isPersonaName, type PersonaName, versionFor } from './format.ts';
import { readLink, withoutLink } from './link.ts';
import { checkOverride, findPersona, sessionFor, sharedAs } from './override.ts';
import { load, save } from './storage.ts';

interface Kept {
  readonly override: unknown;
  /** The real user that it was made for. `null` is whoever signs in first, as for a link. */
  readonly realUser: string | null;
}

type Personas = readonly AnyPersona[] | undefined;

/** Carries an override from a link or a reload into a store, and from one store to the next. */
export interface Keeper {
  /** Gives a store the override that is due to it. It writes nothing else, so a render may call it. */
  restore(store: PermissionStore, personas?: Personas): void;
  /** Restores, and then moves a link's override from the address into storage. */
  settle(store: PermissionStore, personas?: Personas): void;
  /** Keeps the override that has just been set, or forgets the one that has been reset. */
  keep(policy: Policy, state: PermissionState, personas?: Personas): void;
  /** Whether the override names a persona that the app has not offered. It may be fetching them. */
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
  let isWaiting = false;
  let origin = 'This link';

  function refuse(cause: string): void {
    report(`${origin} could not be used. ${cause} ${REAL_IN_FORCE}`);
  }

  function read({ policy }: PermissionStore): Kept | undefined {
    try {
      const linked = readLink(location.href);
      if (linked !== undefined) {
        const override = isPersonaName(linked) ? linked : checkOverride(policy, linked);
        return { override, realUser: null };
      }
      origin = 'The saved override';
      return load('override') as Kept | undefined;
    } catch (error) {
      refuse((error as Error).message);
      return undefined;
    }
  }

  function write(): void {
    if (!persist) return;
    const isJson = survivesJson(kept);
    const stored = isJson && !isWaiting ? kept : undefined;
    if (!save('override', stored, versionFor([stored?.override])) && stored) {
      report('The browser would not store this override, so a reload will drop it.');
    }
    if (!isJson) report(`${NOT_JSON} So it is not stored, and a reload will drop it.`);
  }

  function profileOf({ persona: label }: PersonaName, personas: Personas): unknown {
    const persona = findPersona(personas, label);
    if (!persona && !isWaiting) refuse(`The app offers no persona “${label.slice(0, 80)}”.`);
    isWaiting = !persona;
    return persona?.profile;
  }

  function restore(store: PermissionStore, personas?: Personas): void {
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
    if (real.status === 'ready') kept = { override: kept.override, realUser: user };
    const input = isPersonaName(kept.override) ? profileOf(kept.override, personas) : kept.override;
    if (override || (isWaiting && input === undefined)) return;
    try {
      const session = sessionFor(store.policy, checkOverride(store.policy, input));
      if (session.error) throw session.error;
      store.setState({ override: session });
    } catch (error) {
      kept = undefined;
      refuse((error as Error).message);
    }
  }

  function settle(store: PermissionStore, personas?: Personas): void {
    restore(store, personas);
    write();
    // Left in the address, the link would come back at each reload, even after a reset.
    const address = withoutLink(location.href);
    if (persist && address !== location.href) history.replaceState(history.state, '', address);
  }

  function keep(policy: Policy, { real, override }: PermissionState, personas?: Personas): void {
    kept = override && { override: sharedAs(policy, override, personas), realUser: userOf(real) };
    isWaiting = false;
    origin = 'The saved override';
    write();
  }

  return { restore, settle, keep, isWaiting: () => isWaiting && !!kept };
}
