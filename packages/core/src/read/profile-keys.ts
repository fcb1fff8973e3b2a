import type { Model } from '../model.ts';
import { type Bag, isObject, toList } from '../objects.ts';
import { copyJson, fail } from './input.ts';
import { findLoosely, idsOf } from './names.ts';

const PROFILE_KEYS = ['id', 'group', 'writable', 'permissions', 'settings', 'attributes', 'custom'];

/**
 * The parts of a profile, under keys in any spelling: `Id`, `GROUP`. Other keys are ignored, and so is
 * another spelling beside the exact one, unless it could hold a limit.
 */
export function readProfileKeys(input: Bag, limitSettings: readonly string[]): Bag {
  const mayLimit = limitSettings.length > 0 ? ['custom', 'settings'] : ['custom'];
  const parts: Bag = {};
  for (const key of PROFILE_KEYS) parts[key] = input[key];
  for (const name of Object.keys(input)) {
    // `_id` is another field than `id`, and a user who has both must not be taken for the wrong one.
    const key =
      /^\p{L}/u.test(name) && !PROFILE_KEYS.includes(name) && findLoosely(PROFILE_KEYS, name);
    if (!key) continue;
    if (parts[key] === undefined) parts[key] = input[name];
    else if (input[key] === undefined || mayLimit.includes(key))
      fail(name, `"${key}" is given twice.`);
  }
  return parts;
}

/** For each key under which a limit is sent by mistake, where it belongs. */
const HOMES: Readonly<Record<string, string>> = {
  scopes: 'under custom.scopes',
  scope: 'under custom.scopes',
  in: 'inside a membership, as { group, in }',
  deny: 'under custom.deny',
  restrictions: 'under custom.deny',
  setting: 'under settings',
  permissions: 'under settings',
};

/** Refuses a limit that is out of place, where ignoring it would lift it. */
export function refuseStrayLimits(
  model: Model,
  input: Bag,
  limitSettings: readonly string[],
): void {
  function isLimit(key: string, value: unknown): boolean {
    if (key === 'setting' || key === 'permissions') {
      const isSetting = (name: string): boolean =>
        !!findLoosely(limitSettings, name) && !findLoosely(model.permissions, name);
      return limitSettings.length > 0 && namesWithin(key, value).some(isSetting);
    }
    const isSubject = (name: string): boolean => !!findLoosely(model.subjects, name);
    if (key === 'deny' || key === 'restrictions') {
      return namesWithin(key, value).some((name) => name === 'all' || isSubject(name));
    }
    // OAuth's scopes are words, whatever they are called. Ours have ids beneath them.
    const hasParts = toList(value).some(
      (own) => isObject(own) || (typeof own === 'string' && own.includes('{')),
    );
    const isScope = (name: string): boolean => !!findLoosely(idsOf(model.scopes), name);
    return hasParts && namesWithin(key, value).some((name) => isScope(name) || isSubject(name));
  }

  for (const [name, value] of Object.entries(input)) {
    if (PROFILE_KEYS.includes(name) && name !== 'permissions') continue;
    const key = findLoosely(Object.keys(HOMES), name);
    if (key && isLimit(key, value)) fail(name, `this limit belongs ${HOMES[key]}.`);
    if (!key && findLoosely(limitSettings, name)) fail(name, 'this limit belongs under settings.');
  }
}

/** Every name that stands in a value, as a key, as text or within JSON text. */
function namesWithin(path: string, value: unknown): string[] {
  return JSON.stringify(copyJson(path, value)).split(/[^\p{L}\p{N}_ -]+/u);
}
