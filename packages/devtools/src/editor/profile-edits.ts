// Each edit returns a profile that the core reads whole, with nothing to ignore and warn about.
import { membershipsOf } from '@rolecall/core/internal';
import type { CustomAccess, CustomRule, EntryInfo, Policy } from 'rolecall';
import type { AnyProfile } from '../persona.ts';
import { toJsonText } from './profile-json.ts';

/** What a custom limit leaves of a field. */
export type FieldLimit = 'none' | 'readOnly' | 'hidden';

/** The id of a user who is made up where there is no real one. */
export const STAND_IN = 'preview-user';

const WRITES = ['create', 'update'];

export function groupOptions(policy: Policy): ({ value: string } & EntryInfo)[] {
  return Object.entries(policy.groups).map(([value, info]) => ({ value, ...info }));
}

export function holds(profile: AnyProfile, group: string): boolean {
  return membershipsOf(profile).some((held) => held.group === group);
}

/** The subjects that this profile's `writable` may list. */
export function grantable(policy: Policy, profile: AnyProfile): string[] {
  const groups = membershipsOf(profile).map(({ group }) => group);
  if (profile.custom?.basedOn) groups.push(profile.custom.basedOn);
  return [...new Set(groups.flatMap((id) => policy.groups[id]?.writable ?? []))];
}

/** A profile without its empty parts, and in one order, so that equal ones are equal as text. */
export function tidy(profile: AnyProfile): AnyProfile {
  const { basedOn, scopes, allow, deny } = profile.custom ?? {};
  const on = Object.entries(profile.settings ?? {}).filter(([, value]) => value);
  const parts = withoutEmpty({
    writable: profile.writable?.toSorted(),
    permissions: profile.permissions?.toSorted(),
    settings: Object.fromEntries(on.sort(([a], [b]) => (a < b ? -1 : 1))),
    attributes: profile.attributes,
    custom: withoutEmpty({ basedOn, scopes, allow, deny }),
  });
  // An empty list of groups is not left out: it is a user with no access.
  return { id: profile.id, group: profile.group, ...parts };
}

function withoutEmpty(parts: object): object {
  return Object.fromEntries(
    Object.entries(parts).filter(([, part]) =>
      typeof part === 'object' ? part && Object.keys(part).length > 0 : part !== undefined,
    ),
  );
}

export function isSameProfile(a: AnyProfile, b: AnyProfile): boolean {
  const textOf = (profile: AnyProfile): string =>
    toJsonText({ ...tidy(profile), group: groupsKey(profile) });
  return a.id === b.id && textOf(a) === textOf(b);
}

/** The same text for the same groups in the same places, in whichever order they were ticked. */
export function groupsKey(profile: AnyProfile): string {
  const keys = membershipsOf(profile).map(({ group, in: places = {} }) => {
    const lists = Object.entries(places).map(([scope, ids]) => [scope, ids?.toSorted()]);
    return JSON.stringify([group, lists.map((list) => JSON.stringify(list)).sort()]);
  });
  return keys.sort().join();
}

export function withGrantableOnly(policy: Policy, profile: AnyProfile): AnyProfile {
  const offered = grantable(policy, profile);
  return tidy({ ...profile, writable: profile.writable?.filter((id) => offered.includes(id)) });
}

/**
 * Under one group to a user, the same user in another. A standard group drops `custom`. The group `custom` takes
 * `earlier`, or else starts from the group that the user was in.
 */
export function withGroup(
  policy: Policy,
  profile: AnyProfile,
  group: string,
  earlier?: CustomAccess,
): AnyProfile {
  if (group === profile.group) return profile;
  const custom =
    group === 'custom'
      ? (earlier ?? { ...profile.custom, basedOn: profile.group as string })
      : undefined;
  return withGrantableOnly(policy, { ...profile, group, custom });
}

export function withCustom(policy: Policy, profile: AnyProfile, change: CustomAccess): AnyProfile {
  return withGrantableOnly(policy, { ...profile, custom: { ...profile.custom, ...change } });
}

/** The scopes with one of them limited to `ids`, or not limited at all. */
export function withScope(
  scopes: CustomAccess['scopes'],
  scope: string,
  ids: readonly string[] | undefined,
): CustomAccess['scopes'] {
  const { [scope]: _replaced, ...others } = scopes ?? {};
  return ids ? { ...others, [scope]: ids } : others;
}

export function toggled(list: readonly string[] = [], id: string, on: boolean): string[] {
  const others = list.filter((item) => item !== id);
  return on ? [...others, id] : others;
}

/** The limit that a denial puts on its fields, if it is plain enough for the field editor. */
export function limitOf(rule: CustomRule): FieldLimit {
  const isConditional = rule.when || rule.unless;
  if (!rule.fields || isConditional || typeof rule.subject !== 'string' || rule.subject === 'all') {
    return 'none';
  }
  const actions = [rule.action].flat();
  if (actions.includes('read')) return 'hidden';
  return actions.every((action) => WRITES.includes(action)) ? 'readOnly' : 'none';
}

export function fieldLimit(
  deny: readonly CustomRule[],
  subject: string,
  field: string,
): FieldLimit {
  const limits = deny
    .filter((rule) => rule.subject === subject && rule.fields?.includes(field))
    .map(limitOf);
  return (['hidden', 'readOnly'] as const).find((limit) => limits.includes(limit)) ?? 'none';
}

/** The limits that a subject's actions make possible. */
export function limitsOn(policy: Policy, subject: string): FieldLimit[] {
  return (['none', 'readOnly', 'hidden'] as const).filter(
    (limit) => limit === 'none' || deniedActions(policy, subject, limit).length > 0,
  );
}

function deniedActions(policy: Policy, subject: string, limit: FieldLimit): string[] {
  const wanted = limit === 'hidden' ? ['read'] : WRITES;
  return wanted.filter((action) => policy.subjects[subject]?.actions.includes(action));
}

/** The denials with one field's limit replaced. Those on other fields stay as they were. */
export function withFieldLimit(
  policy: Policy,
  deny: readonly CustomRule[],
  { subject, field, limit }: { subject: string; field: string; limit: FieldLimit },
): CustomRule[] {
  const others = deny.flatMap((rule) => {
    if (rule.subject !== subject || limitOf(rule) === 'none') return [rule];
    const fields = rule.fields?.filter((own) => own !== field) ?? [];
    return fields.length > 0 ? [{ ...rule, fields }] : [];
  });
  if (limit === 'none') return others;
  return [...others, { action: deniedActions(policy, subject, limit), subject, fields: [field] }];
}
