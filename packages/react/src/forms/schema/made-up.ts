// A transform may compute a saved value from a stand-in. That shows when another stand-in changes it.
import { isBeneath, isSame } from '@rolecall/core/internal';
import { cellsOf, valueAt, withValue } from '../form-values.ts';
import { valuesNear } from './guesses.ts';
import type { Validation } from './standard-schema.ts';

/** Values with stand-ins that the schema has accepted, and its output for them. */
export interface Run {
  readonly accepted: unknown;
  readonly value: unknown;
  /** The dotted paths of the stand-ins. */
  readonly standIns: readonly string[];
}

/** Whether a run may save a value that is made from a stand-in. `other` had stand-ins of its own. */
export function* savesMadeUpValue(
  run: Run,
  other: Run | undefined,
  entered: unknown,
  patchOf: (output: unknown) => unknown,
): Validation<boolean> {
  const savedBy = (output: unknown): Cells => cellsOf(patchOf(output));
  const saved = savedBy(run.value);
  const suspects = other ? differences(saved, savedBy(other.value)) : [];

  for (const path of innermost(run.standIns)) {
    if (other && !isSame(valueAt(run.accepted, path), valueAt(other.accepted, path))) continue;
    const nearby = yield* runNearby(run, path);
    if (nearby) suspects.push(...differences(saved, savedBy(nearby.value)));
    // With nothing to compare, any value that the user has not entered may come from this one.
    else if (hasMore(saved, cellsOf(entered), savedBy(entered))) return true;
  }
  if (suspects.length === 0) return false;

  // A value may also differ each time by itself, as a fresh id does.
  const again = yield run.accepted;
  const fresh = again.issues ? [] : differences(saved, savedBy(again.value));
  return suspects.some((name) => !fresh.includes(name));
}

/** A stand-in for an object or a list only holds others. */
function innermost(names: readonly string[]): string[][] {
  return names
    .filter((name) => !names.some((other) => isBeneath(other, name)))
    .map((name) => name.split('.'));
}

/** The output with a slightly different stand-in at one path, if the schema takes any. */
function* runNearby({ accepted }: Run, path: string[]): Validation<{ value: unknown } | undefined> {
  for (const near of valuesNear(valueAt(accepted, path))) {
    try {
      const result = yield withValue(accepted, path, near);
      if (!result.issues) return result;
    } catch {
      // A transform cannot read this one, which is as good as an issue.
    }
  }
  return undefined;
}

type Cells = ReadonlyMap<string, unknown>;

function differences(first: Cells, second: Cells): string[] {
  const names = new Set([...first.keys(), ...second.keys()]);
  return [...names].filter((name) => !isSame(first.get(name), second.get(name)));
}

function hasMore(cells: Cells, ...known: Cells[]): boolean {
  return [...cells.keys()].some((name) => !known.some((one) => one.has(name)));
}
