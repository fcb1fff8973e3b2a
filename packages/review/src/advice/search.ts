import { isFromCasl } from '@rolecall/core/internal';
import { type Policy, ProfileError, type Question } from 'rolecall';
import { topicsOf } from '../analyse/wildcards.ts';
import { diff } from '../diff/diff.ts';
import { type AnyProfile, allows, type Candidate } from './edits.ts';
import { grantsInCustom, holds, joining, placesFor, type Where } from './memberships.ts';
import { grantInCustom, movesFor } from './one-group.ts';
import { switchesFor } from './switches.ts';

/** A user whom no limit stops, and what they ask. */
interface Request {
  readonly policy: Policy;
  readonly profile: AnyProfile;
  readonly question: Question;
}

/** The ways to grant a request, each of them tried, in the order in which to offer them. */
export function waysToGrant(request: Request): Candidate[] {
  return request.policy.membership === 'many' ? withSeveralGroups(request) : withOneGroup(request);
}

function withOneGroup(request: Request): Candidate[] {
  const { policy, profile, question } = request;
  const works = trialOf(request);
  const switches = switchesFor(policy, profile, question.subject).filter(works);
  const moves = movesFor(policy, profile).filter(works);
  const grants = wantsOwnGrant(request, [...switches, ...moves])
    ? [grantInCustom(policy, profile, question)].filter(works)
    : [];
  const sizeOf = (candidate: Candidate): number => changeCount(policy, profile, candidate.profile);
  return [switches, grants, moves].flatMap((list) => leastFirst(list, sizeOf));
}

function withSeveralGroups(request: Request): Candidate[] {
  const { policy, profile, question } = request;
  const works = trialOf(request);
  const switches = leastFirst(
    switchesFor(policy, profile, question.subject).filter(works),
    (candidate) => breadthOf(policy, candidate.profile),
  );
  const inPlaces = groupsToJoin(request, placesFor(policy, profile, question));
  const everywhere = groupsToJoin(request, [[undefined]]);
  const grant = wantsOwnGrant(request, [...switches, ...inPlaces, ...everywhere])
    ? grantsInCustom(policy, profile, question).find(works)
    : undefined;
  // A permission or a setting holds everywhere, so a group in one place comes before it.
  return [...inPlaces, ...switches, ...(grant ? [grant] : []), ...everywhere];
}

/** Each group that would do, in the first place of each choice in which it would. */
function groupsToJoin(request: Request, choices: readonly (readonly Where[])[]): Candidate[] {
  const { policy, profile } = request;
  const works = trialOf(request);
  const found: { candidate: Candidate; alone: AnyProfile }[] = [];
  for (const group of Object.keys(policy.groups)) {
    for (const places of choices) {
      const index = places.findIndex((where) => works(joining(policy, profile, group, where)));
      if (index < 0) continue;
      // A group is measured by itself, as what the user has elsewhere would hide what it adds here.
      const newcomer = { ...profile, group: [], writable: [], custom: {} };
      found.push({
        candidate: joining(policy, profile, group, places[index]),
        alone: joining(policy, newcomer, group, places[index]).profile,
      });
    }
  }
  return leastFirst(found, ({ alone }) => breadthOf(policy, alone)).map((own) => own.candidate);
}

/** A grant of one's own is the last resort for those who have none: it leaves the standard groups. */
function wantsOwnGrant({ policy, profile }: Request, others: readonly Candidate[]): boolean {
  return !isFromCasl(policy) && (holds(profile, 'custom') || others.length === 0);
}

function trialOf({ policy, question }: Request): (candidate: Candidate) => boolean {
  return ({ profile }) => {
    try {
      return allows(policy, profile, question);
    } catch (error) {
      // The edit may pass a limit on size, or give a team's own function a user that it refuses.
      if (error instanceof ProfileError || isFromCasl(policy)) return false;
      throw error;
    }
  };
}

function leastFirst<Item>(items: readonly Item[], sizeOf: (item: Item) => number): readonly Item[] {
  if (items.length < 2) return items;
  return items
    .map((item) => ({ item, size: sizeOf(item) }))
    .sort((a, b) => a.size - b.size)
    .map(({ item }) => item);
}

/** How much an edit gives and takes away. */
function changeCount(policy: Policy, from: AnyProfile, to: AnyProfile): number {
  // Scopes are the same on both sides, and may be long.
  const side = (profile: AnyProfile): Parameters<typeof diff>[0] => ({
    policy,
    profile: { ...profile, custom: profile.custom && { ...profile.custom, scopes: {} } },
  });
  return diff(side(from), side(to)).length;
}

/** How much a profile allows, to compare edits that only add. */
function breadthOf(policy: Policy, profile: AnyProfile): number {
  const ability = policy.abilityFor(profile);
  let breadth = 0;
  for (const { action, subject } of topicsOf(policy, { action: 'manage', subject: 'all' })) {
    const { allowed, conditional } = ability.explain(action, subject);
    if (allowed) breadth += conditional ? 1 : 2;
  }
  return breadth;
}
