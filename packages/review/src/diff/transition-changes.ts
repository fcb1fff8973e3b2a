import { actionLabel } from '@rolecall/core/internal';
import type { Holding, Standing } from '../analyse/holders.ts';
import {
  closesWrites,
  opensWrites,
  rulesOnParts,
  type Transition,
  transitionsOn,
} from '../analyse/transitions.ts';
import { describeAlternatives } from '../wording/facts.ts';
import { type Labels, nounOf, quote } from '../wording/text.ts';
import { asGain, type Change, EFFECTS, type Effect } from './change.ts';

/** A transition that only one side has. One that was changed is two of these. */
export interface Edit {
  readonly transition: Transition;
  readonly isAdded: boolean;
}

export function editsOf(before: Standing, after: Standing, subject: string): Edit[] {
  const [old, now] = [transitionsOn(before, subject), transitionsOn(after, subject)];
  const missingFrom = (others: Transition[]) => (own: Transition) =>
    !others.some(({ key }) => key === own.key);
  return [
    ...now.filter(missingFrom(old)).map((transition) => ({ transition, isAdded: true })),
    ...old.filter(missingFrom(now)).map((transition) => ({ transition, isAdded: false })),
  ];
}

/** The writes that are gained and lost because a subject's transitions differ. */
export function transitionChanges(before: Standing, after: Standing, subject: string): Change[] {
  const edits = editsOf(before, after, subject);
  if (edits.length === 0) return [];
  const all = [before, after].flatMap((side) => transitionsOn(side, subject));
  const labels = after.policy.subjects[subject] ?? before.policy.subjects[subject];

  return EFFECTS.flatMap((effect) => {
    const felt = (holding: Holding): Edit[] =>
      edits.filter(({ transition, isAdded }) =>
        isAdded === (effect === 'gained')
          ? opensWrites(holding, transition)
          : closesWrites(holding, transition, all),
      );
    // What is felt under the rules of only one side is a change of those rules, and is reported so.
    if (felt(before.holdingOn(subject)).length === 0) return [];
    return felt(after.holdingOn(subject)).map((edit) => changeOf(labels, subject, effect, edit));
  });
}

function changeOf(labels: Labels, subject: string, effect: Effect, edit: Edit): Change {
  const { action } = edit.transition;
  const nameOf = (own: string): string => quote(actionLabel(labels, own));
  const [old, now] = edit.isAdded ? ['update', action] : [action, 'update'];
  const [before, after] = [`needs ${nameOf(old)}`, `needs ${nameOf(now)}`];
  const saving = savingOf(labels, subject, edit.transition);
  const cause = `That now ${after}, in place of ${nameOf(old)}.`;
  const description = `May ${effect === 'gained' ? 'now' : 'no longer'} ${saving}. ${cause}`;
  return { subject, action, effect, only: 'transition', before, after, description };
}

/** The writes that are gained and lost because rules on the parts of a transition's field came or went. */
export function partChanges(before: Standing, after: Standing, subject: string): Change[] {
  const labels = after.policy.subjects[subject];
  const old = transitionsOn(before, subject).map(({ action }) => action);
  const kept = transitionsOn(after, subject).filter(({ action }) => old.includes(action));
  return kept.flatMap((transition) =>
    EFFECTS.flatMap((effect) => {
      const [stricter, looser] = asGain(effect, before, after).map((side) =>
        rulesOnParts(side.holdingOn(subject), transition),
      );
      if (stricter!.every((key) => looser!.includes(key))) return [];
      const [was, is] = asGain(effect, 'needs “update” too', 'needs no “update”');
      const description = `May ${effect === 'gained' ? 'now' : 'no longer'} ${savingOf(labels, subject, transition)} without “update”, as the rules on parts of that field changed.`;
      const { action } = transition;
      return [{ subject, action, effect, only: 'transition', before: was, after: is, description }];
    }),
  );
}

function savingOf(labels: Labels, subject: string, { state }: Transition): string {
  return `save ${nounOf(labels, subject)} so that ${describeAlternatives(labels, state)}`;
}
