import { declaredGroups } from '@rolecall/core/internal';
import type { Policy, PolicyTypes, Profile } from 'rolecall';
import { checkGroups, DEFAULT_ID } from './profile.ts';

/** One group, as a case for `test.each`. */
export interface GroupCase<T extends PolicyTypes = PolicyTypes, Expected = undefined> {
  readonly group: T['group'];
  readonly label: string;
  /** A member of the group with no permission, setting or other grant. */
  readonly profile: Profile<T>;
  readonly expected: Expected;
}

/**
 * A case for each group of a policy, for `test.each` or `describe.each`. `expected` must name every
 * group, so that a group that is added later cannot go untested.
 *
 * @example
 * test.each(eachGroup(policy, { clerk: false, manager: true }))(
 *   '$label',
 *   ({ profile, expected }) => { … },
 * );
 */
export function eachGroup<T extends PolicyTypes>(policy: Policy<T>): GroupCase<T>[];
export function eachGroup<
  T extends PolicyTypes,
  Table extends Readonly<Record<Exclude<T['group'], 'custom'>, unknown>>,
>(policy: Policy<T>, expected: Table): GroupCase<T, Table[keyof Table]>[];
export function eachGroup(
  policy: Policy,
  expected?: Readonly<Record<string, unknown>>,
): GroupCase<PolicyTypes, unknown>[] {
  const declared = declaredGroups(policy);
  const groups = declared.map(({ group }) => group);
  checkGroups(policy, Object.keys(expected ?? {}));
  const missing = groups.filter((group) => expected && !Object.hasOwn(expected, group));
  if (missing.length > 0) {
    throw new Error(`eachGroup needs to know what is expected of: ${missing.join(', ')}.`);
  }
  return declared.map(({ group, label }) => ({
    group,
    label,
    profile: { id: DEFAULT_ID, group },
    expected: expected?.[group],
  }));
}
