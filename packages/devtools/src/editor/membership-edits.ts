import { membershipsOf } from '@rolecall/core/internal';
import type { GroupInPlaces, Policy } from 'rolecall';
import type { AnyProfile } from '../persona.ts';
import { holds, withGrantableOnly, withScope } from './profile-edits.ts';

/** The same user with these groups. What belonged to a group that has gone goes with it. */
export function withMemberships(
  policy: Policy,
  profile: AnyProfile,
  memberships: readonly GroupInPlaces[],
): AnyProfile {
  const group = memberships.map((held) => (held.in ? held : held.group));
  const next = { ...profile, group };
  if (holds(next, 'custom')) return withGrantableOnly(policy, next);
  const { scopes, deny } = holds(profile, 'custom') ? {} : (profile.custom ?? {});
  return withGrantableOnly(policy, { ...next, custom: { scopes, deny } });
}

/** The same user with a group held everywhere, or not held at all. */
export function withGroupTicked(
  policy: Policy,
  profile: AnyProfile,
  group: string,
  on: boolean,
): AnyProfile {
  const others = membershipsOf(profile).filter((held) => held.group !== group);
  return withMemberships(policy, profile, on ? [...others, { group }] : others);
}

/** A membership kept to some ids of a scope, or freed of that scope. With none left, it holds everywhere. */
export function withPlaces(
  { group, in: places }: GroupInPlaces,
  scope: string,
  ids: readonly string[] | undefined,
): GroupInPlaces {
  const next = withScope(places, scope, ids) ?? {};
  return Object.keys(next).length > 0 ? { group, in: next } : { group };
}
