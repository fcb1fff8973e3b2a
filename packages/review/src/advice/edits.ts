import { idOf, toList, unique, valueAt } from '@rolecall/core/internal';
import type { Membership, ParsedProfile, Policy, Question } from 'rolecall';

/** A profile under either kind of policy: with one group, or with a list. */
export interface AnyProfile extends Omit<ParsedProfile, 'group'> {
  readonly group: string | readonly Membership[];
}

/** A profile after some edits, and a phrase for each. */
export interface Edited {
  readonly profile: AnyProfile;
  readonly steps: readonly string[];
}

/** An edit that may allow the question. */
export interface Candidate extends Edited {
  readonly kind: 'setting' | 'permission' | 'writable' | 'group' | 'custom';
}

export function allows(policy: Policy, profile: unknown, question: Question): boolean {
  const { action, subject, ...options } = question;
  return policy.abilityFor(profile).allows(action, subject, options);
}

/**
 * Lists of ids that would put the question's record within a scope, the shortest first. A record that
 * belongs to several is read through one, and changed only through all.
 */
export function idsToReach(
  policy: Policy,
  scope: string,
  { subject, record }: Question,
): string[][] {
  const path = policy.definition.scopes?.[scope]?.[subject];
  if (typeof path !== 'string') return [];
  const ids = unique(toList(valueAt(record, path.split('.'))).flatMap((id) => idOf(id) ?? []));
  if (ids.length === 0) return [];
  return ids.length === 1 ? [ids] : [ids.slice(0, 1), ids];
}
