import { declaredGroups, modelOf } from '@rolecall/core/internal';
import type { ActionName, Policy, PolicyTypes } from 'rolecall';
import { widens } from './analyse/compare.ts';
import {
  groupRules,
  type RulesOn,
  rulesOfGroup,
  rulesOfProfile,
  stack,
  writableRules,
} from './analyse/holders.ts';
import { summarize } from './summary.ts';

// An alias, since a user's declaration files can spell one out but cannot name an unexported interface.
type Row<Group, Subject, Action> = {
  readonly group: Group;
  /** The name of the profile, when `profiles` were given. */
  readonly profile?: string;
  readonly subject: Subject;
  readonly action: Action;
  /** `full` is every record and every field; `partial` is some records or some fields. */
  readonly access: 'full' | 'partial' | 'none';
  /** For `partial`: which records and fields, in plain sentences. */
  readonly detail?: string;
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

/** How `writable` is named among permissions and settings. */
export const WRITE_ACCESS = 'Write access';

/**
 * A row for each group, subject and action, in the policy's order. A group's row holds for any
 * member who has no permission, setting or other grant of their own.
 * @throws ProfileError if one of the `profiles` is wrong.
 */
export function matrix<T extends PolicyTypes>(
  policy: Policy<T>,
  options?: MatrixOptions,
): MatrixRow<T>[];
export function matrix(policy: Policy, { profiles }: MatrixOptions = {}): MatrixRow[] {
  if (!profiles) return declaredGroups(policy).flatMap(({ group }) => groupRows(policy, group));
  return Object.entries(profiles).flatMap(([profile, input]) => {
    const { group } = policy.parseProfile(input);
    return rowsOf(policy, rulesOfProfile(policy, input)).map((row) => ({ group, profile, ...row }));
  });
}

function rowsOf(policy: Policy, rulesOn: RulesOn): Omit<MatrixRow, 'group'>[] {
  return Object.entries(policy.subjects).flatMap(([subject, { actions, fields }]) => {
    const rules = rulesOn(subject);
    return actions.map((action) => ({ subject, action, ...summarize(rules, action, fields) }));
  });
}

function groupRows(policy: Policy, group: string): MatrixRow[] {
  const model = modelOf(policy);
  const own = rulesOfGroup(model, group);
  const extras = [
    { label: WRITE_ACCESS, grants: writableRules(policy, group) },
    ...model.extras.map(({ label, allow }) => ({ label, grants: stack(allow) })),
  ];
  return rowsOf(policy, own).map((row) => {
    const { subject, action } = row;
    const availableWith = extras
      .filter(({ grants }) => {
        if (row.access === 'full' || grants(subject).length === 0) return false;
        const extended = stack(model.restrictions, grants, groupRules(model, group));
        return widens(own(subject), extended(subject), action);
      })
      .map(({ label }) => label);
    return { group, ...row, ...(availableWith.length > 0 && { availableWith }) };
  });
}
