import { totalaba } from 'rolecall/totalaba';
import type { KeyValueStorage } from '../data/storage.ts';

const USER_KEY = 'rolecall-clinic:user';

/** The profile of whoever is signed in. Anything that cannot be read means signing in again. */
export function loadProfile(storage: KeyValueStorage): object | null {
  try {
    const { version, profile } = JSON.parse(storage.getItem(USER_KEY) ?? '{}');
    return version === 1 ? totalaba.parseProfile(profile) : null;
  } catch {
    return null;
  }
}

export function saveProfile(storage: KeyValueStorage, profile: object | null): void {
  try {
    if (profile) storage.setItem(USER_KEY, JSON.stringify({ version: 1, profile }));
    else storage.removeItem(USER_KEY);
  } catch {
    // The user stays signed in until a reload, and the data layer reports the storage.
  }
}
