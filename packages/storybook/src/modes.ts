import { declaredGroups } from '@rolecall/core/internal';
import type { Policy } from 'rolecall';
import { encodeName } from './link-text.ts';

/**
 * The globals that show a story as each group, by group id: modes for a visual-regression service.
 *
 * @example
 * parameters: { chromatic: { modes: groupModes(policy) } }
 */
export function groupModes<P extends Policy>(
  policy: P,
): Record<P['$types']['group'], { rolecallGroup: string }>;
export function groupModes(policy: Policy): Record<string, { rolecallGroup: string }> {
  return Object.fromEntries(
    declaredGroups(policy).map(({ group }) => [group, { rolecallGroup: encodeName(group) }]),
  );
}
