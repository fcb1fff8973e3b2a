import type { Rule } from '@rolecall/core/internal';
import { conditionOf } from '../analyse/conditions.ts';
import type { Branch, Standing } from '../analyse/holders.ts';
import type { Change } from './change.ts';
import { ruleChanges } from './rule-changes.ts';
import { partChanges, transitionChanges } from './transition-changes.ts';
import { wildcardChanges } from './wildcard-changes.ts';

/** Every change from one standing to another, by subject and action in the policy's order. */
export function changesBetween(before: Standing, after: Standing): Change[] {
  const subjects = Object.keys({ ...after.policy.subjects, ...before.policy.subjects });
  // An edit leaves most subjects of most holders as they were, and those need no proof.
  const edited = new Set(subjects.filter((subject) => !isUnedited(before, after, subject)));
  const changes = subjects.flatMap((subject) => [
    ...(edited.has(subject) ? ruleChanges(before, after, subject) : []),
    ...(edited.has(subject) ? partChanges(before, after, subject) : []),
    ...transitionChanges(before, after, subject),
  ]);
  return [...changes, ...wildcardChanges(before, after, [...edited], changes)];
}

function isUnedited(before: Standing, after: Standing, subject: string): boolean {
  const [old, now] = [before.policy.subjects[subject], after.policy.subjects[subject]];
  if (!old || !now) return false;
  if (!areAlike(old.actions, now.actions) || !areAlike(old.fields, now.fields)) return false;
  const isSameBranch = (first: Branch, second: Branch): boolean =>
    areAlike(first.rules, second.rules, isSameRule) &&
    now.actions.every((action) => {
      const [from, to] = [first.placesFor?.(action), second.placesFor?.(action)];
      return from && to ? from.includes(to) && to.includes(from) : from === to;
    });
  return areAlike(
    before.holdingOn(subject).branches,
    after.holdingOn(subject).branches,
    isSameBranch,
  );
}

function isSameRule(first: Rule, second: Rule): boolean {
  return (
    first.denies === second.denies &&
    areAlike(first.actions, second.actions) &&
    areAlike(first.fields, second.fields) &&
    areAlike(first.wildcards, second.wildcards) &&
    conditionOf(first.when).key === conditionOf(second.when).key
  );
}

function areAlike<Item>(
  first: readonly Item[] = [],
  second: readonly Item[] = [],
  isSame: (first: Item, second: Item) => boolean = Object.is,
): boolean {
  return first.length === second.length && first.every((item, at) => isSame(item, second[at]!));
}
