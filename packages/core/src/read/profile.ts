import { mayBeDevelopment } from '../environment.ts';
import { membershipsOf } from '../memberships.ts';
import type { Layer, Model } from '../model.ts';
import { type Bag, deepFreeze, isObject, toList } from '../objects.ts';
import type { CustomAccess, ParsedProfile } from '../types/profile.ts';
import { copyJson, fail, ignore } from './input.ts';
import { readGroup, readId, readScopes } from './memberships.ts';
import { findLoosely, readKeys, readName } from './names.ts';
import { readProfileKeys, refuseStrayLimits } from './profile-keys.ts';
import { type RuleContext, readRules } from './rules.ts';
import { readSwitches, switchedOn } from './switches.ts';

/** A clean profile, with the rules in its `custom` as layers. */
export interface ReadProfile {
  readonly profile: ParsedProfile;
  readonly allow?: Layer | undefined;
  readonly deny?: Layer | undefined;
}

/** Cleans a profile. What would only grant is forgiven; what would limit must be right. */
export function readProfile(model: Model, input: Bag): ReadProfile {
  const limits = model.extras.filter(({ deny }) => deny.size > 0).map(({ source }) => source.name);
  const parts = readProfileKeys(input, limits);
  const id = readId('id', parts.id);
  const group = readGroup(model, parts.group);
  refuseStrayLimits(model, input, limits);
  const groups = membershipsOf({ group }).map((held) => held.group);
  const { custom, allow, deny } =
    parts.custom == null ? NO_CUSTOM : readCustom(model, groups, parts.custom);

  const starts = custom?.basedOn ? [...groups, custom.basedOn] : groups;
  const canBeGranted = (subject: string): boolean =>
    starts.some((start) => model.groups[start]!.writable.includes(subject));
  const writable = switchedOn(readSwitches('writable', 'subject', model.subjects, parts.writable));
  const permissions = readSwitches(
    'permissions',
    'permission',
    model.permissions,
    parts.permissions,
  );
  const settings = readSwitches('settings', 'setting', model.settings, parts.settings, limits);
  const attributes = parts.attributes ?? {};
  if (mayBeDevelopment && process.env.NODE_ENV !== 'production') {
    if (!isObject(attributes)) ignore('attributes', 'expected an object.');
    for (const subject of writable.filter((own) => !canBeGranted(own))) {
      ignore('writable', `the group ${groups.join(' or ')} cannot be granted ${subject}.`);
    }
  }

  const profile: ParsedProfile = {
    id,
    // The untyped form of a policy has one group per user; `membershipsOf` reads either.
    group: group as string,
    writable: writable.filter(canBeGranted),
    permissions: switchedOn(permissions),
    settings: Object.fromEntries(settings),
    attributes: isObject(attributes) ? copyJson('attributes', attributes) : {},
    ...(custom && { custom }),
  };
  return { profile: deepFreeze(profile), allow, deny };
}

type ReadCustom = Omit<ReadProfile, 'profile'> & { readonly custom?: CustomAccess };
const NO_CUSTOM: ReadCustom = {};

function readCustom(model: Model, groups: readonly string[], value: unknown): ReadCustom {
  const input = readKeys('custom', value, ['basedOn', 'scopes', 'allow', 'deny'], findLoosely);
  const isCustom = groups.includes('custom');
  const basedOn = input.basedOn
    ? readName('custom.basedOn', 'group', model.groups, input.basedOn, findLoosely)
    : undefined;
  if (basedOn && !isCustom && !groups.includes(basedOn)) {
    fail('group', 'expected "custom" with basedOn. Use that group, or leave basedOn out.');
  }
  if (mayBeDevelopment && process.env.NODE_ENV !== 'production' && !isCustom) {
    if (toList(input.allow ?? []).length > 0)
      ignore('custom.allow', 'it counts only in the group "custom".');
  }

  const scopes = readScopes('custom.scopes', model, input.scopes);
  const context: RuleContext = { subjects: model.subjects, find: findLoosely, count: 0 };
  const allow = readRules('custom.allow', isCustom ? input.allow : [], context, {
    denies: false,
    source: { kind: 'custom', name: 'allow' },
    onUnknown: ignore,
  });
  const deny = readRules('custom.deny', input.deny, context, {
    denies: true,
    source: { kind: 'custom', name: 'deny' },
  });
  const custom = { ...(basedOn && { basedOn }), allow: allow.clean, deny: deny.clean, scopes };
  return { custom, allow: allow.layer, deny: deny.layer };
}
