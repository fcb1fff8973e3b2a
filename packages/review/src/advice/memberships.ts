// Changes of group for a user who may hold several. They only ever add, so nothing is taken away.
import { membershipsOf, unique, words } from '@rolecall/core/internal';
import type { GroupInPlaces, Membership, Policy, Question } from 'rolecall';
import { listOf, quote } from '../wording/text.ts';
import { type AnyProfile, type Candidate, idsToReach } from './edits.ts';
import { ownGrantFor } from './own-grant.ts';

/** Where a group could be held. `undefined` is everywhere. */
export type Where = { readonly scope: string; readonly ids: readonly string[] } | undefined;

/**
 * For each scope, the places that could do, the fewest first: those of the record or, for a question
 * with no record, those in which the user already holds some group.
 */
export function placesFor(policy: Policy, profile: AnyProfile, question: Question): Where[][] {
  return Object.keys(policy.definition.scopes ?? {}).map((scope) => {
    if (question.record) return idsToReach(policy, scope, question).map((ids) => ({ scope, ids }));
    const ids = unique(membershipsOf(profile).flatMap((held) => held.in?.[scope] ?? []));
    return ids.length > 0 ? [{ scope, ids }] : [];
  });
}

/** The profile with one more group, or with a group in more places. */
export function joining(
  policy: Policy,
  profile: AnyProfile,
  group: string,
  where: Where,
): Candidate {
  const memberships = withMembership(profile.group as readonly Membership[], group, where);
  // A base means nothing until the user is in `custom`, and must not start to grant by the way.
  const { basedOn: _, ...own } = profile.custom ?? {};
  const isNewToCustom = group === 'custom' && !holds(profile, 'custom');
  return {
    kind: 'group',
    steps: [`add the user to the ${policy.groups[group]!.label} group ${describeWhere(where)}`],
    profile: {
      ...profile,
      group: memberships,
      ...(isNewToCustom && profile.custom && { custom: own }),
    },
  };
}

export function holds(profile: AnyProfile, group: string): boolean {
  return membershipsOf(profile).some((held) => held.group === group);
}

function withMembership(list: readonly Membership[], group: string, where: Where): Membership[] {
  const isOfGroup = (held: Membership): held is GroupInPlaces =>
    typeof held !== 'string' && held.group === group;
  if (!where) return [...list.filter((held) => !isOfGroup(held)), group];
  const { scope, ids } = where;
  const alike = list.filter(isOfGroup).find((held) => Object.keys(held.in ?? {}).join() === scope);
  const joined = { group, in: { [scope]: unique([...(alike?.in?.[scope] ?? []), ...ids]) } };
  return alike ? list.map((held) => (held === alike ? joined : held)) : [...list, joined];
}

function describeWhere(where: Where): string {
  if (!where) return 'everywhere';
  const noun = where.ids.length === 1 ? singular(words(where.scope)) : words(where.scope);
  return `in ${noun} ${listOf(where.ids, 'and', quote)}`;
}

/** A scope is usually named in the plural: projects, companies, branches. */
function singular(noun: string): string {
  return noun.replace(/ies$/, 'y').replace(/(?<=ch|sh|ss|x)es$|(?<![su])s$/, '');
}

/** Ways to give a grant of just this action, which counts where `custom` is held. The narrowest first. */
export function grantsInCustom(
  policy: Policy,
  profile: AnyProfile,
  question: Question,
): Candidate[] {
  const { grant, phrase } = ownGrantFor(policy, question);
  const places = [...placesFor(policy, profile, question).flat(), undefined];
  const starts = [
    ...(holds(profile, 'custom') ? [{ profile, steps: [] }] : []),
    ...places.map((where) => joining(policy, profile, 'custom', where)),
  ];
  return starts.map(({ profile: start, steps }) => ({
    kind: 'custom',
    steps: steps.length > 0 ? [...steps, phrase] : [`add a grant to ${phrase}`],
    profile: {
      ...start,
      custom: { ...start.custom, allow: [...(start.custom?.allow ?? []), grant] },
    },
  }));
}
