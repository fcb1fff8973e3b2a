import type { Layer, Model } from '../model.ts';
import type { CustomAccess, ParsedProfile } from '../types/profile.ts';
import { type Bag, deepFreeze, isObject, toList } from '../values.ts';
import {
  copyJson,
  expected,
  fail,
  ignore,
  readList,
  readObject,
  show,
  unknownName,
} from './input.ts';
import { findLoosely, idsOf, type Known } from './names.ts';
import { type RuleContext, readRules } from './rules.ts';

const MAX_SCOPE_IDS = 100_000;
const ON = /^\s*(true|t|yes|y|on|1)\s*$/i;
const OFF = /^\s*(false|f|no|n|off|0|)\s*$/i;

/** A clean profile, with its own rules as layers. */
export interface ReadProfile {
  readonly profile: ParsedProfile;
  /** The highest first. */
  readonly own: readonly Layer[];
}

/** Cleans a profile. What would only grant is forgiven; what would limit must be right. */
export function readProfile(model: Model, input: Bag): ReadProfile {
  const id = readId('id', input.id);
  const group = readName('group', 'group', model.groups, input.group);
  // Other keys are ignored, but ignoring this one would lift the limits in it.
  for (const key of Object.keys(input)) {
    if (key !== 'custom' && /^custom$/i.test(key)) expected(key, '"custom"', key);
  }
  const [custom, ...own] = input.custom == null ? [] : readCustom(model, group, input.custom);

  const grantable = [group, custom?.basedOn ?? ''].flatMap(
    (own) => model.groups[own]?.writable ?? [],
  );
  const writable = switchedOn(
    readSwitches('writable', 'subject', model.subjects, input.writable),
  ).filter(
    (subject) =>
      grantable.includes(subject) ||
      ignore('writable', `the group ${group} cannot be granted ${subject}.`),
  );
  const attributes = input.attributes ?? {};
  if (!isObject(attributes)) ignore('attributes', 'expected an object.');
  const profile: ParsedProfile = {
    id,
    group,
    writable,
    permissions: switchedOn(
      readSwitches('permissions', 'permission', model.permissions, input.permissions),
    ),
    settings: Object.fromEntries(
      readSwitches('settings', 'setting', model.settings, input.settings),
    ),
    attributes: isObject(attributes) ? copyJson('attributes', attributes) : {},
    ...(custom && { custom }),
  };
  return { profile: deepFreeze(profile), own };
}

function readId(path: string, value: unknown): string {
  // A number past the safe range has lost digits, and could be somebody else's id.
  const id = Number.isSafeInteger(value) ? String(value) : value;
  return (typeof id === 'string' && id.trim()) || expected(path, 'text or a whole number', value);
}

function readName(path: string, what: string, known: Known, name: unknown): string {
  return findLoosely(known, name) ?? fail(path, unknownName(what, name, idsOf(known)));
}

/** Reads names that are on or off, given as a list or as an object. Off wins over on. */
function readSwitches(
  path: string,
  what: string,
  known: Known,
  value: unknown,
): Map<string, boolean> {
  const entries = isObject(value)
    ? Object.entries(value)
    : toList(value ?? []).map((name) => [name, true]);
  const switches = new Map<string, boolean>();
  for (const [name, state] of entries) {
    const id = findLoosely(known, name) ?? ignore(path, unknownName(what, name, idsOf(known)));
    if (!id || state == null) continue;
    const text = typeof state === 'string' ? state : show(state);
    const on = ON.test(text);
    if (process.env.NODE_ENV !== 'production' && !on && !OFF.test(text)) {
      ignore(`${path}.${id}`, `${show(state)} is neither yes nor no.`);
    }
    switches.set(id, on && switches.get(id) !== false);
  }
  return switches;
}

function switchedOn(switches: Map<string, boolean>): string[] {
  return [...switches.keys()].filter((id) => switches.get(id));
}

function readCustom(model: Model, group: string, value: unknown): [CustomAccess, ...Layer[]] {
  const input = readObject('custom', value, ['basedOn', 'scopes', 'allow', 'deny']);
  const basedOn = input.basedOn
    ? readName('custom.basedOn', 'group', model.groups, input.basedOn)
    : undefined;
  if (basedOn && basedOn !== group && group !== 'custom')
    expected('group', '"custom" with basedOn', group);

  const scopes = new Map<string, string[]>();
  for (const [name, ids] of Object.entries(readObject('custom.scopes', input.scopes))) {
    const path = `custom.scopes.${name}`;
    const scope = readName(path, 'scope', idsOf(model.scopes), name);
    if (scopes.has(scope)) fail(path, 'given twice.');
    // Some back ends write an empty list as null, so null cannot safely mean "no limit".
    if (!Array.isArray(ids)) expected(path, 'a list ([] for none)', ids);
    if (ids.length > MAX_SCOPE_IDS) fail(path, 'over the limit of 100,000 ids.');
    scopes.set(scope, readList(path, ids, readId));
  }

  const context: RuleContext = { subjects: model.subjects, find: findLoosely, count: 0 };
  if (
    process.env.NODE_ENV !== 'production' &&
    group !== 'custom' &&
    toList(input.allow ?? []).length > 0
  ) {
    ignore('custom.allow', 'it counts only in the group "custom".');
  }
  const allow = readRules('custom.allow', group === 'custom' ? input.allow : [], context, {
    denies: false,
    source: { kind: 'custom', name: 'allow' },
    onUnknown: ignore,
  });
  const deny = readRules('custom.deny', input.deny, context, {
    denies: true,
    source: { kind: 'custom', name: 'deny' },
  });
  const rules = copyJson('custom', { basedOn, allow: allow.clean, deny: deny.clean });
  return [
    { ...rules, scopes: Object.fromEntries(scopes) } as CustomAccess,
    deny.layer,
    allow.layer,
  ];
}
