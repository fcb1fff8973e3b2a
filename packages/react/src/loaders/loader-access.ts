// No React here: a router, and so this, is made before anything renders.
import { hasMode } from '@rolecall/core/internal';
import type { Ability } from 'rolecall';
import type { Session } from '../provider/session.ts';
import type { Registered } from '../register.ts';

/** Lets code outside React, such as a route loader, decide for the user that the gates decide for. */
export interface LoaderAccess {
  /**
   * The provider's ability, with any devtools override. It waits until `useLoaderAccess` has mounted
   * and the profile has loaded. With nobody signed in, its `profile` is `null` and it denies everything.
   */
  readonly ability: () => Promise<Ability<Registered>>;
}

/** The provider's end of a `LoaderAccess`. */
export interface LoaderLink {
  /** Gives the session that gates answer for. `undefined` while no provider is connected. */
  read: (() => Session) | undefined;
  /** Loaders that wait for a provider, or for its profile. */
  readonly waiting: (() => void)[];
  /** The sessions that loaders have decided with since the router was last told of a change. */
  readonly used: Set<Session>;
}

export const links = new WeakMap<LoaderAccess, LoaderLink>();

const PATIENCE_MS = 5000;

/** Make one beside your router, in the browser, and connect it with `useLoaderAccess`. */
export function createLoaderAccess(): LoaderAccess {
  const link: LoaderLink = { read: undefined, waiting: [], used: new Set() };

  async function ability(): Promise<Ability<Registered>> {
    // The event that navigates may also change the profile. React commits that in a microtask.
    await Promise.resolve();
    let session = link.read?.();
    while (!session || session.status === 'loading') {
      await nextChange(link);
      session = link.read?.();
    }
    link.used.add(session);
    return session.ability as unknown as Ability<Registered>;
  }

  const access = { ability };
  links.set(access, link);
  return access;
}

function nextChange(link: LoaderLink): Promise<void> {
  if (hasMode && process.env.NODE_ENV !== 'production' && !link.read && link.waiting.length === 0) {
    const timer = setTimeout(() => {
      console.error(
        'Rolecall: a loader is waiting for useLoaderAccess(). Call it under <PermissionProvider> and above the router, since a route renders only after its loaders. On a server, use policy.abilityFor(profile).',
      );
    }, PATIENCE_MS);
    link.waiting.push(() => clearTimeout(timer));
  }
  return new Promise((resolve) => link.waiting.push(resolve));
}
