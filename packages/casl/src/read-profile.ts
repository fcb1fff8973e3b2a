// The team's function decides what a profile means, so nothing in it is respelt, converted or dropped.
import {
  expected,
  fail,
  isObject,
  isPlain,
  readId,
  readList,
  readObject,
  readText,
  toList,
} from '@rolecall/core/internal';
import type { Membership, ParsedProfile } from 'rolecall';

const MAX_DEPTH = 500;

/** Checks the shape of a profile, and fills in what it leaves out. */
export function readProfile(
  membership: 'one' | 'many',
  input: Record<string, unknown>,
): ParsedProfile {
  const id = readId('id', input.id);
  const custom = Object.values(readObject('custom', input.custom));
  if (custom.some((part) => Object.keys(part ?? {}).length > 0)) {
    fail('custom', 'a policy from fromCasl cannot apply it. Pass rules in attributes instead.');
  }
  const attributes = input.attributes ?? {};
  const profile = {
    // In a CASL condition, 7 is not "7".
    id: typeof input.id === 'number' ? input.id : id,
    group: membership === 'one' ? readOneGroup(input.group) : readGroups(input.group),
    writable: [],
    permissions: readList('permissions', input.permissions, readText),
    settings: readSettings(input.settings),
    attributes: isObject(attributes) ? attributes : expected('attributes', 'an object', attributes),
  };
  return copyData(profile, Object.freeze) as ParsedProfile;
}

/** The profile as the team's function gets it: its own to change, and with a bigint id still one. */
export function profileForTeam(profile: ParsedProfile, id: unknown): unknown {
  return copyData({ ...profile, id }, (copy) => copy);
}

function readOneGroup(value: unknown): string {
  if (!Array.isArray(value)) return readText('group', value);
  return expected('group', `one name (for several, give fromCasl membership: 'many')`, value);
}

function readGroups(value: unknown): Membership[] {
  if (value == null) expected('group', 'a list ([] for none)', value);
  return readList('group', toList(value), (path, held) => {
    if (!isObject(held)) return readText(path, held);
    const parts = readObject(path, held, ['group', 'in']);
    const group = readText(`${path}.group`, parts.group);
    if (!('in' in parts)) return group;
    const places = Object.entries(readObject(`${path}.in`, parts.in));
    // An `in` that came out empty must not turn into "everywhere".
    if (places.length === 0) fail(`${path}.in`, 'name a scope, or leave it out for everywhere.');
    for (const [scope, ids] of places) {
      if (!Array.isArray(ids)) expected(`${path}.in.${scope}`, 'a list ([] for none)', ids);
    }
    return { group, in: parts.in as Record<string, string[]> };
  });
}

function readSettings(value: unknown): Record<string, unknown> {
  const entries = Object.entries(readObject('settings', value)).filter(([, isOn]) => isOn != null);
  for (const [id, isOn] of entries) {
    if (typeof isOn !== 'boolean') expected(`settings.${id}`, 'true or false', isOn);
  }
  return Object.fromEntries(entries);
}

/** Copies lists and plain objects. A date, a RegExp or a class in a rule stays what it is. */
function copyData(value: unknown, finish: (copy: object) => object, depth = 0): unknown {
  if (depth > MAX_DEPTH) fail('attributes', 'they are circular, or too deep.');
  const copy = (part: unknown): unknown => copyData(part, finish, depth + 1);
  if (Array.isArray(value)) return finish(value.map(copy));
  if (!isPlain(value)) return value;
  return finish(Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copy(part)])));
}
