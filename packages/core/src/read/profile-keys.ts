import type { Model } from '../model.ts';
import { type Bag, isObject, toList } from '../objects.ts';
import { fail } from './input.ts';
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

/** Refuses a limit at the top of a profile, where ignoring it would lift it. OAuth's `scopes` passes. */
export function refuseStrayLimits(
  model: Model,
  input: Bag,
  limitSettings: readonly string[],
): void {
  const namesSubject = (name: unknown): boolean =>
    name === 'all' || !!findLoosely(model.subjects, name);
  const namesScope = (name: string): boolean =>
    namesSubject(name) || !!findLoosely(idsOf(model.scopes), name);

  for (const [name, value] of Object.entries(input)) {
    if (PROFILE_KEYS.includes(name)) continue;
    const key = findLoosely(['scopes', 'scope', 'in', 'deny'], name);
    if (key === 'deny') {
      // Rules, the names of subjects, or an object with subjects as keys.
      const mentioned = toList(value).flatMap((rule) =>
        isObject(rule) ? [...Object.keys(rule), ...Object.values(rule).flat()] : [rule],
      );
      if (mentioned.some(namesSubject)) fail(name, 'this limit belongs under custom.deny.');
    } else if (
      key &&
      toList(value).some((own) => isObject(own) && Object.keys(own).some(namesScope))
    ) {
      fail(name, 'this limit belongs under custom.scopes.');
    } else if (findLoosely(limitSettings, name)) {
      fail(name, 'this limit belongs under settings.');
    }
  }
}
