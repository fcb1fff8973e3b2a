import {
  explainDraft,
  explainPart,
  isSame,
  transitionsIn,
  transitionsOf,
} from '@rolecall/core/internal';
import type { Decision } from 'rolecall';
import { canWrite, type FormTarget, isAtOrBeneath } from './form-rights.ts';
import { isNothing, type Values, valueAt, withValue } from './form-values.ts';

/** One option of a field, among a form's other values. */
export interface Choice {
  readonly field: string;
  readonly value: unknown;
  /** The record as it stands. Empty for a new one. */
  readonly stored: Values;
  /** The record with the form's other edits. */
  readonly draft: Values;
}

/** Whether a field may take a value. What is not filled in yet gets the benefit of the doubt. */
export function decideChoice(target: FormTarget, choice: Choice): Decision {
  const { ability, action, subject, options } = target;
  const isWritable = canWrite(target, choice.field);
  const transition = decideTransitions(target, choice, isWritable);
  // A new record needs `create` as well, in the state that is chosen.
  const needsCreate = action === 'create' && transition?.allowed && isWritable;
  if (transition && !needsCreate) return transition;
  if (!isWritable)
    return explainPart(ability, action, subject, { ...options, field: choice.field });

  const { field, value, stored } = choice;
  const decideWith = (others: Values, chosen: unknown): Decision =>
    explainDraft(ability, { action, subject, record: withPath(others, field, chosen), field });
  const draft = action === 'update' ? withoutTransitions(target, choice) : choice.draft;
  // Where the other values are refused whatever is chosen here, this choice is not to blame.
  const isDraftViable = decideWith(draft, undefined).allowed;
  return decideWith(isDraftViable ? draft : stored, value);
}

/** The decision on the transitions that a choice would make. `undefined` if it makes none. */
function decideTransitions(
  target: FormTarget,
  { field, value, stored, draft }: Choice,
  isWritable: boolean,
): Decision | undefined {
  const { ability, action, subject, options } = target;
  if (isNothing(value)) return undefined;
  const before = action === 'update' ? stored : undefined;
  const isChosenHere = (path: string): boolean =>
    isAtOrBeneath(path, field) || isAtOrBeneath(field, path);

  // A transition may set several fields. One who has no other way in has yet to fill in the rest.
  const unfilled = transitionsOf(ability, subject)
    .flatMap(({ paths }) => (isWritable ? [] : paths))
    .filter((path) => isSame(valueAt(draft, path.split('.')), valueAt(stored, path.split('.'))));
  const opened = unfilled.reduce((values, path) => withPath(values, path, undefined), draft);
  const after = withPath(opened, field, value);

  const decisions = transitionsIn(ability, subject, before, after)
    .filter(({ paths }) => paths.some(isChosenHere))
    .map((made) => {
      const asked = { action: made.action, subject, field };
      if (!before) return explainDraft(ability, { ...asked, record: after });
      if (!made.isCertain) return ability.explain(made.action, subject, { ...options, field });
      return ability.checkWrite(subject, {
        before: options.record,
        after: withValuesOf(after, made.paths, before),
      });
    });
  return decisions.find(({ allowed }) => !allowed) ?? decisions[0];
}

/** As in `checkWrite`, the rest of a write is judged with the fields of its transitions as they were. */
function withoutTransitions({ ability, subject }: FormTarget, { stored, draft }: Choice): Values {
  const made = transitionsIn(ability, subject, stored, draft);
  const paths = made.flatMap((transition) => (transition.isCertain ? transition.paths : []));
  return withValuesOf(stored, paths, draft);
}

/** `record`, with the values that `source` has at some paths. */
function withValuesOf(source: Values, paths: readonly string[], record: Values): Values {
  return paths.reduce(
    (values, path) => withPath(values, path, valueAt(source, path.split('.'))),
    record,
  );
}

function withPath(values: Values, path: string, value: unknown): Values {
  return withValue(values, path.split('.'), value) as Values;
}
