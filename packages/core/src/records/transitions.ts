import { isObject } from '../objects.ts';
import type { Test } from '../values/outcome.ts';
import { isSame } from './changes.ts';
import { fieldOf, readPath } from './read.ts';

/** A change of state that is an action of its own, bound to a profile. */
export interface ActiveTransition {
  readonly action: string;
  /** The paths that its condition tests. */
  readonly paths: readonly string[];
  readonly test: Test;
}

/** A transition that a write makes. */
export interface MadeTransition {
  readonly action: string;
  /** The paths of its condition that the write sets, and needs to. */
  readonly paths: readonly string[];
  /** False where the new value cannot be judged. The action is needed, and waives nothing. */
  readonly isCertain: boolean;
}

/** The transitions that a write makes. For a create, `before` is `undefined`. */
export function transitionsMade(
  transitions: readonly ActiveTransition[],
  before: object | undefined,
  after: object,
): MadeTransition[] {
  function isSet(path: string): boolean {
    const [old, now] = [before, after].map((record) => readPath(record, path.split('.')));
    return now !== undefined && !isSame(old, now);
  }
  return transitions.flatMap(({ action, paths, test }) => {
    const set = paths.filter(isSet);
    const outcome = set.length > 0 && !(before && test(before)) && test(after);
    if (outcome === false) return [];
    // A field that the condition holds without is no part of the transition, and must not ride on it.
    const spare: string[] = [];
    for (const path of set) {
      if (test(withOldValues(before ?? {}, after, [...spare, path]))) spare.push(path);
    }
    const needed = set.filter((path) => !spare.includes(path));
    return [{ action, paths: needed, isCertain: outcome === true }];
  });
}

/** A view of `after` for conditions, with the values that `before` has at some paths. */
export function withOldValues(before: object, after: object, paths: readonly string[]): object {
  return paths
    .map((path) => path.split('.'))
    .reduce((view, steps) => withValue(view, steps, readPath(before, steps)) as object, after);
}

/** A copy would lose the getters of a class. Lists are not entered. */
function withValue(part: unknown, [step, ...rest]: readonly string[], value: unknown): unknown {
  if (step === undefined) return value;
  if (!isObject(part)) return part;
  const get = (_: object, key: string): unknown =>
    key === step ? withValue(fieldOf(part, key), rest, value) : fieldOf(part, key);
  return new Proxy({}, { get });
}
