import { isBeneath } from '../fields.ts';
import { type Bag, isObject, isPlain } from '../objects.ts';
import type { Finding } from '../reasons/finding.ts';
import type { Write } from '../types/ability.ts';
import type { CodedDecision } from '../types/decision.ts';
import type { QuestionOptions } from '../types/names.ts';
import { changedPaths } from './changes.ts';
import type { Outline } from './outline.ts';
import { type ActiveTransition, transitionsMade, withOldValues } from './transitions.ts';

/** What deciding a write needs of an ability. */
interface Judge {
  explainPart(action: string, subject: string, options: QuestionOptions): CodedDecision;
  /** Needed of an ability that has transitions. */
  explainReach?(action: string, subject: string, record: object): CodedDecision;
  outline(action: string, subject: string): Outline;
  transitionsOn(subject: string): readonly ActiveTransition[];
  decide(finding: Finding): CodedDecision;
}

/** The denial to show. A restriction comes first, since no change of access would get past it. */
function firstDenial(decisions: readonly CodedDecision[]): CodedDecision | undefined {
  const denials = decisions.filter(({ allowed }) => !allowed);
  return denials.find(({ source }) => source.kind === 'restriction') ?? denials[0];
}

function isOutOfReach({ code }: CodedDecision): boolean {
  return code === 'outOfScope' || code === 'notHeldHere';
}

/** Decides each transition that a write makes, and then the rest of it as a create or an update. */
export function decideWrite(judge: Judge, subject: string, write: Write<object>): CodedDecision {
  const isUpdate = 'before' in write;
  const action = isUpdate ? 'update' : 'create';
  const { before, after } = isUpdate ? write : { before: {}, after: write.after };
  const ask = (deed: string, record: unknown, field?: string): CodedDecision =>
    judge.explainPart(deed, subject, { record: record as object, field });
  if (!isObject(before) || !isObject(after)) return ask(action, undefined);

  const made = transitionsMade(judge.transitionsOn(subject), isUpdate ? before : undefined, after);
  const transitions = made.flatMap(({ action: deed, paths }) => [
    ...[undefined, ...paths].map((field) => ask(deed, isUpdate ? before : after, field)),
    // No transition carries a record out of the user's reach.
    ...[judge.explainReach!(deed, subject, after)].filter(isOutOfReach),
  ]);
  const refusedTransition = firstDenial(transitions);
  if (refusedTransition) return refusedTransition;

  const outline = judge.outline(action, subject);
  // A transition does not unlock the parts of a field that rules decide apart.
  const waived = made
    .flatMap(({ paths, isCertain }) => (isCertain ? paths : []))
    .filter((path) => !outline.hasParts(path));
  const changed = changedPaths(before, after, {
    ...outline,
    hasParts: (path) => outline.hasParts(path) || waived.some((own) => isBeneath(own, path)),
  });
  const isValid = changed && !changed.some((path) => isInstruction(after, path));
  const others = changed?.filter((path) => !waived.includes(path)) ?? [];
  if (isValid && isUpdate && waived.length > 0 && others.length === 0) return transitions[0]!;

  const states = isUpdate ? [before, withOldValues(before, after, waived)] : [after];
  const whole = states.map((record) => ask(action, record));
  const refusal = firstDenial(whole);
  if (refusal) return refusal;
  if (!isValid) return judge.decide({ code: 'recordNotValid', params: { subject } });

  const locked = others.find((path) => !states.every((record) => outline.allows(record, path)));
  if (locked === undefined) return whole.at(-1)!;
  return firstDenial(states.map((record) => ask(action, record, locked)))!;
}

/** A database may take `a.b` as a path or `$set` as an order, and change what no rule has seen. */
function isInstruction(record: Bag, key: string): boolean {
  return key in record && (/[.[]/.test(key) || (key[0] === '$' && isPlain(record[key])));
}
