import { type Bag, isObject } from '../objects.ts';
import type { Test } from '../values/outcome.ts';
import { isSame } from './changes.ts';
import { dataOf } from './plain.ts';
import { readPath } from './read.ts';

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
  /** The paths of its condition that the write sets. */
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
    return outcome === false ? [] : [{ action, paths: set, isCertain: outcome === true }];
  });
}

/** The data of `after`, with the values that `before` has at some paths. Lists are not entered. */
export function withOldValues(
  before: Bag,
  after: Bag,
  paths: readonly string[],
  declaredFields: readonly string[],
): Bag {
  function restore(data: Bag, [key = '', ...rest]: readonly string[], value: unknown): Bag {
    if (rest.length === 0) return { ...data, [key]: value };
    const part = data[key];
    return isObject(part) ? { ...data, [key]: restore(dataOf(part, []), rest, value) } : data;
  }
  return paths
    .map((path) => path.split('.'))
    .reduce(
      (data, steps) => restore(data, steps, readPath(before, steps)),
      dataOf(after, declaredFields),
    );
}
