// Asking `manage` or `all` needs a grant that is written so. Such a question can therefore get another
// answer though no action does, as when a list of every action becomes `manage`.
import { unique } from '@rolecall/core/internal';
import { isNone } from '../analyse/access.ts';
import { widens } from '../analyse/compare.ts';
import { accessByField, WHOLE } from '../analyse/fields.ts';
import type { Holding, Standing } from '../analyse/holders.ts';
import { type Topic, topicsOf, wildcardsIn, writtenWith } from '../analyse/wildcards.ts';
import { deed, nounOf, quote } from '../wording/text.ts';
import { asGain, type Change, EFFECTS, type Effect } from './change.ts';

/** The changes to questions with a wildcard, where none of the `reported` changes accounts for them. */
export function wildcardChanges(
  before: Standing,
  after: Standing,
  editedSubjects: readonly string[],
  reported: readonly Change[],
): Change[] {
  const actions = editedSubjects.flatMap((subject) =>
    [before, after].flatMap(({ policy }) => [
      'manage',
      ...(policy.subjects[subject]?.actions ?? []),
    ]),
  );
  const questions = [
    ...editedSubjects.map((subject) => ({ action: 'manage', subject })),
    ...unique(actions).map((action) => ({ action, subject: 'all' })),
  ];
  const changes: Change[] = [];
  for (const effect of EFFECTS) {
    const [less, more] = asGain(effect, before, after);
    const told = reported.filter((own) => own.effect === effect && own.only !== 'transition');
    for (const asked of questions) {
      if (told.some((change) => isPartOf(change, asked))) continue;
      if (mayGain(less, more, asked)) changes.push(changeOf(more, asked, effect));
    }
  }
  return changes;
}

function isPartOf({ action, subject }: Topic, asked: Topic): boolean {
  return ['manage', action].includes(asked.action) && ['all', subject].includes(asked.subject);
}

/** Whether `more` may say yes to a question where `less` does not, given that no action widened. */
function mayGain(less: Standing, more: Standing, asked: Topic): boolean {
  const written = (side: Standing, subject: string): Holding =>
    writtenWith(wildcardsIn(asked), side.holdingOn(subject));
  const allows = (holding: Holding, action: string): boolean =>
    !isNone(accessByField(holding, action)(WHOLE));

  const needed = topicsOf(more.policy, asked);
  const isWritten = ({ action, subject }: Topic): boolean => allows(written(more, subject), action);
  const isAllowed = ({ action, subject }: Topic): boolean =>
    allows(more.holdingOn(subject), action);
  if (!needed.some(isWritten)) return false;
  // A part of a policy may get what it lacks from another part. A user has no more.
  if (more.profile && !needed.every((topic) => isWritten(topic) && isAllowed(topic))) return false;

  return topicsOf(less.policy, asked).some(({ action, subject }) => {
    const isStillNeeded = more.policy.subjects[subject]?.actions.includes(action);
    if (isStillNeeded) return widens(written(less, subject), written(more, subject), action);
    // An action that is no longer declared no longer stands in the way.
    const [own, asWritten] = [less.holdingOn(subject), written(less, subject)];
    const isLastOnSubject = !needed.some((topic) => topic.subject === subject);
    return (isLastOnSubject && !allows(asWritten, action)) || widens(own, asWritten, action);
  });
}

function changeOf({ policy }: Standing, { action, subject }: Topic, effect: Effect): Change {
  const labels = policy.subjects[subject];
  const question = quote(deed(labels, action, nounOf(labels, subject)));
  const [before, after] = asGain(effect, 'action by action', 'by a wildcard');
  const description = `A check of ${question} may ${effect === 'gained' ? 'now' : 'no longer'} pass.`;
  return { subject, action, effect, before, after, description };
}
