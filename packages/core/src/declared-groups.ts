import type { Policy } from './types/policy.ts';

/** The groups that tools list, with their labels. The built-in `custom` counts only if it is declared. */
export function declaredGroups(policy: Policy): { group: string; label: string }[] {
  return Object.entries(policy.groups)
    .filter(([group]) => Object.hasOwn(policy.definition.groups, group))
    .map(([group, { label }]) => ({ group, label }));
}
