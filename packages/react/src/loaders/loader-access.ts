// No React here: a router, and so this, is made before anything renders.

import type { Ability } from 'rolecall';

import type { Registered } from '../register.ts';
import { LoaderLink } from './loader-link.ts';

/** Lets code outside React, such as a route loader, decide for the user that the gates decide for. */
export interface LoaderAccess {
  /**
   * The provider's ability, with any devtools override. It waits until `useLoaderAccess` has mounted
   * and the profile has loaded. With nobody signed in, its `profile` is `null` and it denies everything.
   */
  readonly ability: () => Promise<Ability<Registered>>;
}

export const links = new WeakMap<LoaderAccess, LoaderLink>();

/** Make one beside your router, in the browser, and connect it with `useLoaderAccess`. */
export function createLoaderAccess(): LoaderAccess {
  const link = new LoaderLink();
  const access = {
    ability: async () => (await link.session()).ability as unknown as Ability<Registered>,
  };
  links.set(access, link);
  return access;
}
