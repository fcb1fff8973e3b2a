import { parsePolicy } from './define-policy.ts';
import { isPlain, unique } from './objects.ts';
import { DEFAULT_ACTIONS } from './read/subjects.ts';
import type { PolicyDefinition } from './types/definition.ts';
import type { Checked, Extended } from './types/inference.ts';
import type { PolicyTypes } from './types/names.ts';
import type { Policy } from './types/policy.ts';

/**
 * Derives a policy from another. New entries are added, lists are appended to, and text such as a
 * label is replaced. To take a grant away, add a `deny` to the group; restrictions always stay.
 * @throws PolicyError if the result is wrong.
 */
export function extendPolicy<
  T extends PolicyTypes,
  const D extends Partial<PolicyDefinition> & Checked<Extended<T, D>, D>,
>(base: Policy<T>, changes: D): Policy<Extended<T, D>> {
  // Default actions are spelt out first, so that added ones join them and do not replace them.
  const subjects = Object.fromEntries(
    Object.entries(base.definition.subjects).map(([id, subject]) => [
      id,
      { ...subject, actions: subject?.actions ?? DEFAULT_ACTIONS },
    ]),
  );
  const definition = merge({ ...base.definition, subjects }, changes);
  return parsePolicy(definition) as unknown as Policy<Extended<T, D>>;
}

function merge(base: unknown, change: unknown): unknown {
  if (Array.isArray(base) && Array.isArray(change)) return unique([...base, ...change]);
  if (!isPlain(base) || !isPlain(change)) return change ?? base;
  const own = (from: Record<string, unknown>, key: string): unknown =>
    Object.hasOwn(from, key) ? from[key] : undefined;
  return Object.fromEntries(
    Object.keys({ ...base, ...change }).map((key) => [
      key,
      merge(own(base, key), own(change, key)),
    ]),
  );
}
