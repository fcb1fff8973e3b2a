import { declaredGroups, isFromCasl, membershipsOf, unique } from '@rolecall/core/internal';
import type { ActionName, Policy, PolicyTypes } from 'rolecall';
import { topicsOf } from './analyse/wildcards.ts';
import { askGroup, askProfile } from './casl/columns.ts';
import { assertGroupsHaveRules } from './casl/members.ts';
import { type Column, readGroup, readProfile } from './columns.ts';

// An alias, since a user's declaration files can spell one out but cannot name an unexported interface.
type Row<Group, Subject, Action> = {
  /** For a profile with a list of groups, the first of them: `custom` if there is none. */
  readonly group: Group;
  /** For a profile with a list of groups, the id of each. */
  readonly groups?: readonly Group[];
  /** The name of the profile, when `profiles` were given. */
  readonly profile?: string;
  readonly subject: Subject;
  readonly action: Action;
  /** `full` is every record and every field; `partial` is some records, fields or new states. */
  readonly access: 'full' | 'partial' | 'none';
  /**
   * For `partial`: which records, fields and transitions, in plain sentences. A record that lacks a
   * value which a condition tests is denied, though they do not say so.
   */
  readonly detail?: string;
  /** Where the action is a transition: the state that it brings about, such as `status is “paid”`. */
  readonly transition?: string;
  /**
   * In a group's row: the labels of the permissions and settings that would give a member more, and
   * `Write access` where the group's `writable` would.
   */
  readonly availableWith?: readonly string[];
};

/** What one group, or one profile, may do with one action on one subject. */
// The conditional lets a typed row stand where an untyped one is wanted.
export type MatrixRow<T extends PolicyTypes = PolicyTypes> = T extends unknown
  ? Row<T['group'], keyof T['subjects'] & string, ActionName<T>>
  : never;

/** The options of `matrix`. */
export interface MatrixOptions {
  /** Profiles by name, each an object or JSON text. The rows are then theirs, not the groups'. */
  readonly profiles?: Readonly<Record<string, unknown>> | undefined;
}

/**
 * A row for each group, subject and action, in the policy's order. A group's row holds for any
 * member who has the group everywhere, and no permission, setting or other grant of their own.
 * @throws ProfileError if one of the `profiles` is wrong.
 * @throws Error if a policy from `fromCasl` lists no subjects, or its groups cannot be asked.
 */
export function matrix<T extends PolicyTypes>(
  policy: Policy<T>,
  options?: MatrixOptions,
): MatrixRow<T>[];
export function matrix(policy: Policy, { profiles }: MatrixOptions = {}): MatrixRow[] {
  const topics = topicsOf(policy, { action: 'manage', subject: 'all' });
  const byAsking = isFromCasl(policy);
  if (byAsking && topics.length === 0) {
    throw new Error('A matrix needs subjects. List them, with their actions, in fromCasl.');
  }
  const rowsOf = (owner: Owner, column: Column): MatrixRow[] =>
    topics.map(({ subject, action }) => ({
      ...owner,
      subject,
      action,
      ...column({ subject, action }),
    }));

  if (profiles) {
    const columnOf = byAsking ? askProfile : readProfile;
    return Object.entries(profiles).flatMap(([profile, input]) =>
      rowsOf({ ...groupsOf(policy, input), profile }, columnOf(policy, input)),
    );
  }
  if (byAsking) assertGroupsHaveRules(policy);
  const columnOf = byAsking ? askGroup : readGroup;
  return declaredGroups(policy).flatMap(({ group }) => rowsOf({ group }, columnOf(policy, group)));
}

type Owner = Pick<MatrixRow, 'group' | 'groups' | 'profile'>;

function groupsOf(policy: Policy, input: unknown): Owner {
  const groups = unique(membershipsOf(policy.parseProfile(input)).map(({ group }) => group));
  return { group: groups[0] ?? 'custom', ...(policy.membership === 'many' && { groups }) };
}
