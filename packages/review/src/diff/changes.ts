import type { Standing } from '../analyse/holders.ts';
import type { Change } from './change.ts';
import { ruleChanges } from './rule-changes.ts';
import { transitionChanges } from './transition-changes.ts';
import { wildcardChanges } from './wildcard-changes.ts';

/** Every change from one standing to another, by subject and action in the policy's order. */
export function changesBetween(before: Standing, after: Standing): Change[] {
  const subjects = Object.keys({ ...after.policy.subjects, ...before.policy.subjects });
  const changes = subjects.flatMap((subject) => [
    ...ruleChanges(before, after, subject),
    ...transitionChanges(before, after, subject),
  ]);
  return [...changes, ...wildcardChanges(before, after, changes)];
}
