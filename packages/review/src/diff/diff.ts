import { findLoosely, isFromCasl } from '@rolecall/core/internal';
import { type Policy, ProfileError } from 'rolecall';
import {
  NO_RULES,
  type Standing,
  standingOf,
  standingOfGroup,
  standingOfProfile,
} from '../analyse/holders.ts';
import type { Change } from './change.ts';
import { changesBetween } from './changes.ts';
import { diffPolicies } from './policies.ts';
import { changesByAsking } from './with-casl.ts';

/** One side of a comparison: a user, any plain member of a group, or with neither the whole policy. */
export interface DiffSide {
  readonly policy: Policy;
  /** An object or JSON text. `null` is somebody who is signed out. */
  readonly profile?: unknown;
  /** The id or label of a group. */
  readonly group?: string;
}

/**
 * What was gained and lost from one user, group or policy to another. It never misses a widening:
 * where it cannot prove two conditions equal, it reports a change. That covers nested and undeclared
 * fields, missing values and "for some record?".
 *
 * Two whole policies are compared by id: each group, `writable` list, permission, setting and scope,
 * and what a profile's own rules can do. Each change then names its `holder`.
 *
 * - It is quiet on reordered rules, a list split into parts, a grant within another, and two
 *   spellings of one bound or instant.
 * - A new group, permission, scope, subject or action is a gain, and so is `membership: 'many'`.
 * - A new transition is a gain for those who have its action, and a loss for those who have only
 *   `update`. Removing one is the reverse.
 * - A change of `writeImpliesRead` is the reading or writing that it gives and takes.
 * - A subject that joins a scope is a loss for users whom the scope limits, and a gain for those who
 *   hold a group in it.
 * - A list that becomes `manage` or `all` is a change of that wildcard, which can be asked, unless a
 *   change of an action accounts for it.
 * - Two memberships of a group that become one are a gain: a record in both places can now be changed.
 * - Any value may be a list, so `status: 'draft'` is not taken to rule out `status: 'paid'`.
 * - The id `7` matches all that `"7"` does, and `"7.0"` too, so changing the text to the number is a gain.
 * - Between two policies from `fromCasl`, a condition with a custom operator is a gain and a loss.
 *
 * The time is linear in the ids of a scope. On a subject with many rules, it grows with the number
 * that name fields times the number that do not.
 * @throws ProfileError if a profile or a group is wrong.
 * @throws TypeError if a policy is from `fromCasl` and the sides are not two profiles.
 */
export function diff(before: DiffSide, after: DiffSide): Change[] {
  const [from, to] = [kindOf(before), kindOf(after)];
  if ((from === 'policy') !== (to === 'policy')) {
    throw new TypeError('Give diff a profile or a group on both sides, or on neither.');
  }
  if (isFromCasl(before.policy) || isFromCasl(after.policy)) {
    if (from === 'profile' && to === 'profile') return changesByAsking(before, after);
    throw new TypeError(
      'With a policy from fromCasl, diff can compare only users: its rules come from code, which may give any member other ones. Give a profile on each side.',
    );
  }
  if (from === 'policy') return diffPolicies(before.policy, after.policy);
  return changesBetween(standingOfSide(before), standingOfSide(after));
}

function kindOf(side: DiffSide): 'policy' | 'group' | 'profile' {
  if (!side?.policy?.definition) throw new TypeError('Each side of a diff is { policy, profile }.');
  if (side.group === undefined) return 'profile' in side ? 'profile' : 'policy';
  if (side.profile !== undefined) throw new TypeError('Give diff a profile or a group, not both.');
  return 'group';
}

function standingOfSide({ policy, profile, group }: DiffSide): Standing {
  if (group === undefined) {
    return profile === null ? standingOf(policy, NO_RULES) : standingOfProfile(policy, profile);
  }
  const id = findLoosely(policy.groups, group);
  if (id !== undefined) return standingOfGroup(policy, id);
  const valid = Object.keys(policy.groups).join(', ');
  throw new ProfileError(
    'group',
    `group: unknown group ${JSON.stringify(group)}. Valid: ${valid}.`,
  );
}
