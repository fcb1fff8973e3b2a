import {
  allowsPart,
  isBeneath,
  namedBeneath,
  transitionsIn,
  transitionsOf,
  withoutIndexes,
} from '@rolecall/core/internal';
import type { Ability, Decision, QuestionOptions } from 'rolecall';
import type { Locks } from './apply-edits.ts';

/** No `record` is a new one. A `record` that is `undefined` or `null` has not loaded. */
export type FormOptions = Pick<QuestionOptions, 'record'>;

/** What a form is about. */
export interface FormTarget {
  readonly ability: Ability;
  readonly subject: string;
  readonly options: FormOptions;
  /** `create` or `update`. */
  readonly action: string;
}

export function isAtOrBeneath(path: string, parent: string): boolean {
  const field = withoutIndexes(path);
  return field === parent || isBeneath(field, parent);
}

/** Whether the form's own action, as against a transition, lets the user write a field. */
export function canWrite(
  { ability, action, subject, options }: FormTarget,
  field: string,
): boolean {
  return allowsPart(ability, action, subject, { ...options, field });
}

/** The transitions that this user could make now, with the paths that each lets them set. */
function openTransitions(target: FormTarget): { action: string; paths: string[] }[] {
  const { ability, action, subject, options } = target;
  const all = transitionsOf(ability, subject);
  // A transition takes the place of `update`, and never of `create`.
  if (all.length === 0 || (action === 'create' && !ability.allows(action, subject))) return [];
  const reached = transitionsIn(ability, subject, undefined, options.record ?? {})
    .filter(({ isCertain }) => isCertain)
    .map((transition) => transition.action);
  return all
    .filter((transition) => !reached.includes(transition.action))
    .map((transition) => ({
      action: transition.action,
      paths: transition.paths.filter((field) =>
        ability.allows(transition.action, subject, { ...options, field }),
      ),
    }))
    .filter(({ paths }) => paths.length > 0);
}

/** Whether there is anything that the user could save. */
export function decideForm(target: FormTarget): Decision {
  const { ability, action, subject, options } = target;
  const decision = ability.explain(action, subject, options);
  const [transition] = decision.allowed ? [] : openTransitions(target);
  return transition ? ability.explain(transition.action, subject, options) : decision;
}

/** Where the user may write as the record stands now. `alsoOpen` paths count as writable too. */
export function locksOf(target: FormTarget, alsoOpen: readonly string[] = []): Locks {
  const { ability, action, subject } = target;
  const open = [...alsoOpen, ...openTransitions(target).flatMap(({ paths }) => paths)];
  const isWritable = (path: string): boolean =>
    canWrite(target, path) || open.some((own) => isAtOrBeneath(path, own));

  // Either some parts are granted by name, or some are denied by name and any other is writable.
  function hasWritablePart(path: string): boolean {
    const opened = open.filter((part) => isBeneath(part, withoutIndexes(path)));
    const parts = [...opened, ...namedBeneath(ability, action, subject, path)];
    return parts.some(isWritable) || canWrite(target, `${path}.${ANY_OTHER_PART}`);
  }

  return { isWritable, isPartlyWritable: (path) => isWritable(path) || hasWritablePart(path) };
}

/** A name that no rule has. */
const ANY_OTHER_PART = '(other)';
