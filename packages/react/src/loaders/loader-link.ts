import { mayBeDevelopment } from '@rolecall/core/internal';
import type { Session } from '../provider/session.ts';

const PATIENCE_MS = 5000;

/** Stands between loaders, which may ask at any time, and a provider, which comes and goes. */
export class LoaderLink {
  #read: (() => Session) | undefined;
  /** Loaders that wait for a provider, or for its profile. */
  readonly #waiting: (() => void)[] = [];
  /** The sessions that loaders have decided with since the router last ran them again. */
  readonly #used = new Set<Session>();

  /** The session that gates answer for, once there is one that is not loading. */
  async session(): Promise<Session> {
    // The event that navigates may also change the profile. React commits that in a microtask.
    await Promise.resolve();
    let session = this.#read?.();
    while (!session || session.status === 'loading') {
      await this.#nextCommit();
      session = this.#read?.();
    }
    this.#used.add(session);
    return session;
  }

  /** Connects a provider, and gives the function that disconnects it. */
  connect(read: () => Session): () => void {
    this.#read = read;
    return () => {
      this.#read = undefined;
    };
  }

  /** Reloads if some loader has decided with another session, and wakes those that wait. */
  onCommit(current: Session, reload: () => unknown): void {
    if ([...this.#used].some((session) => session !== current)) {
      this.#used.clear();
      reload();
    }
    for (const wake of this.#waiting.splice(0)) wake();
  }

  #nextCommit(): Promise<void> {
    const isFirstToFindNoProvider = !this.#read && this.#waiting.length === 0;
    if (mayBeDevelopment && process.env.NODE_ENV !== 'production' && isFirstToFindNoProvider) {
      const timer = setTimeout(() => {
        console.error(
          'Rolecall: a loader is waiting for useLoaderAccess(). Call it under <PermissionProvider> and above the router, since a route renders only after its loaders. On a server, use policy.abilityFor(profile).',
        );
      }, PATIENCE_MS);
      this.#waiting.push(() => clearTimeout(timer));
    }
    return new Promise((resolve) => this.#waiting.push(resolve));
  }
}
