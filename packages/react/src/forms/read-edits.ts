import { transitionsIn, transitionsOf } from '@rolecall/core/internal';
import { applyEdits, type Edits, type Locks } from './apply-edits.ts';
import { type FormTarget, locksOf } from './form-rights.ts';
import { isNothing, type Values, valueAt, without, withValue } from './form-values.ts';
import { readInputs } from './read-inputs.ts';

const NO_LOCKS: Locks = { isWritable: () => true, isPartlyWritable: () => true };

/** What a form's values come to for this user. For a new record, `before` is `undefined`. */
export function readEdits(target: FormTarget, before: Values | undefined, values: object): Edits {
  const given = readInputs(values, before);
  const inputs = before ? given : withoutUnfilledStates(target, given);
  return applyEdits(before, inputs, locksOf(target, attemptedPaths(target, before, inputs)));
}

/** A blank that a transition cannot judge would need its action, though nothing has been chosen. */
function withoutUnfilledStates({ ability, subject }: FormTarget, inputs: Values): Values {
  return transitionsIn(ability, subject, undefined, inputs)
    .flatMap(({ paths, isCertain }) => (isCertain ? [] : paths))
    .map((path) => path.split('.'))
    .filter((path) => isNothing(valueAt(inputs, path)))
    .reduce((values, path) => withValue(values, path, undefined) as Values, inputs);
}

/**
 * A value that makes a transition is meant, and no echo of a locked input. It stays in the patch
 * even where its field is locked, so that it is refused rather than dropped.
 */
function attemptedPaths(
  { ability, subject }: FormTarget,
  before: Values | undefined,
  inputs: Values,
): string[] {
  if (transitionsOf(ability, subject).length === 0) return [];
  const { patch } = applyEdits(before, without(inputs, isNothing), NO_LOCKS);
  const made = transitionsIn(ability, subject, before, { ...before, ...patch });
  return made.flatMap(({ paths, isCertain }) => (isCertain ? paths : []));
}
