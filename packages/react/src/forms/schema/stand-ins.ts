// A schema gives its output, and runs its rules across fields, only once every field passes. So where
// it requires a value that this user cannot supply, a stand-in takes that place while it runs.
import { isBeneath, isPlain } from '@rolecall/core/internal';
import { partOf, valueAt, withValue } from '../form-values.ts';
import { type End, guessesFor } from './guesses.ts';
import { type Run, savesMadeUpValue } from './made-up.ts';
import { pathOf, type SchemaIssue, signatureOf, type Validation } from './standard-schema.ts';

/** The schema's output, and the values that it took to give it. */
export interface Accepted {
  readonly value: unknown;
  readonly accepted: unknown;
  readonly issues?: undefined;
}

/** With no `issues`, the user is at no fault, and the schema still gives no output. */
export type Outcome = Accepted | Refused;

interface Refused {
  readonly issues: readonly SchemaIssue[];
}

/** Whether an issue is not this user's to put right. */
export type IsExcused = (issue: SchemaIssue) => boolean;

const MAX_ROUNDS = 30;

/**
 * Validates with a stand-in wherever an issue is excused. It does so with low ones and with high ones,
 * and trusts only what both agree on, since a rule or a transform may read them.
 */
export function* validateWithStandIns(
  values: unknown,
  isExcused: IsExcused,
  patchOf: (output: unknown) => unknown,
): Validation<Outcome> {
  const first = yield values;
  if (!first.issues) return { value: first.value, accepted: values };
  const theirOwn = first.issues.filter((issue) => !isExcused(issue));
  if (theirOwn.length > 0) return { issues: theirOwn };

  const low = yield* search(values, first.issues, isExcused, 'low');
  const high = yield* search(values, first.issues, isExcused, 'high');
  const [run, other] = [low, high].filter((outcome) => 'standIns' in outcome);
  if (!run) {
    const certain = new Set(high.issues?.map(signatureOf));
    return { issues: (low.issues ?? []).filter((issue) => certain.has(signatureOf(issue))) };
  }

  const standIns = [...run.standIns, ...(other?.standIns ?? [])];
  const savedOf = (output: unknown): unknown => patchOf(restore(output, values, standIns));
  if (yield* savesMadeUpValue(run, other, values, savedOf)) return { issues: [] };
  return { value: restore(run.value, values, run.standIns), accepted: run.accepted };
}

/** Tries one guess after another at each excused path, until the schema objects to none of them. */
function* search(
  values: unknown,
  firstIssues: readonly SchemaIssue[],
  isExcused: IsExcused,
  end: End,
): Validation<(Run & Accepted) | Refused> {
  const tried = new Map<string, Set<unknown>>();
  function needsGuess(issue: SchemaIssue): boolean {
    const name = pathOf(issue).join('.');
    const isInStandIn = tried.has(name) || [...tried.keys()].some((own) => isBeneath(name, own));
    return isInStandIn || isExcused(issue);
  }

  let accepted = values;
  let issues = firstIssues;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const objections = issues.filter(needsGuess);
    if (objections.length === 0) return { issues };

    for (const [name, issue] of new Map(objections.map((one) => [pathOf(one).join('.'), one]))) {
      const path = pathOf(issue);
      const known = tried.get(name) ?? new Set();
      const guess = guessesFor(issue, valueAt(accepted, path), end).find((one) => !known.has(one));
      if (guess === undefined) return { issues: [] };
      tried.set(name, known.add(guess));
      accepted = withValue(accepted, path, guess);
    }

    try {
      const result = yield accepted;
      if (!result.issues) return { value: result.value, accepted, standIns: [...tried.keys()] };
      issues = result.issues;
    } catch {
      // The same values did not throw without stand-ins, so some transform could not read one.
      return { issues: [] };
    }
  }
  return { issues: [] };
}

/** The output with what the form held, if anything, back in the place of each stand-in. */
function restore(output: unknown, values: unknown, names: readonly string[]): unknown {
  let restored = output;
  for (const path of names.map((name) => name.split('.'))) {
    const [above, key] = [path.slice(0, -1), path.at(-1) as string];
    const parent = valueAt(restored, above);
    if (partOf(parent, key) === undefined) continue;
    const held = valueAt(values, path);
    if (held === undefined && isPlain(parent)) {
      const { [key]: _standIn, ...rest } = parent;
      restored = withValue(restored, above, rest);
    } else {
      restored = withValue(restored, path, held);
    }
  }
  return restored;
}
