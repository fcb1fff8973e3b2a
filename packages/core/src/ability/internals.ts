// What gates need of an ability beyond its public type. These work on every kind of ability.
import { isBeneath, withoutIndexes } from '../fields.ts';
import { isSameJson } from '../objects.ts';
import { paramsOf } from '../reasons/words.ts';
import { type MadeTransition, transitionsMade } from '../records/transitions.ts';
import type { Ability } from '../types/ability.ts';
import type { CodedDecision, ReasonCode } from '../types/decision.ts';
import type { QuestionOptions } from '../types/names.ts';
import type { BaseAbility, Draft } from './base.ts';

function inside(ability: Ability): BaseAbility {
  return ability as unknown as BaseAbility;
}

/** The fields that an ability's policy declares for a subject. None, if it lacks the subject. */
export function declaredFieldsOf(ability: Ability, subject: string): readonly string[] {
  return inside(ability).infoOn(subject)?.fields ?? [];
}

/** The paths beneath a path that an ability's rules on an action name. */
export function namedBeneath(
  ability: Ability,
  action: string,
  subject: string,
  path: string,
): string[] {
  const outline = inside(ability).outline(action, subject);
  const named = outline.named.filter((own) => isBeneath(withoutIndexes(own), withoutIndexes(path)));
  return [...named, ...(outline.patternsBeneath?.(path) ?? [])];
}

/** Whether the action is allowed on a field with all that it holds, as `checkWrite` and `redact` see it. */
export function allowsPart(
  ability: Ability,
  action: string,
  subject: string,
  options: QuestionOptions,
): boolean {
  return (
    inside(ability).allowsPart?.(action, subject, options) ??
    ability.allows(action, subject, options)
  );
}

/** The answer of `allowsPart`, with its reason. */
export function explainPart(
  ability: Ability,
  action: string,
  subject: string,
  options: QuestionOptions,
): CodedDecision {
  return inside(ability).explainPart(action, subject, options);
}

/** Whether a record that is still being filled in could yet be allowed. It never decides a save. */
export function explainDraft(ability: Ability, draft: Draft): CodedDecision {
  return inside(ability).explainDraft(draft);
}

/** Whether two abilities of one policy are known to decide alike all that is asked of a subject. */
export function decideAlike(first: Ability, second: Ability, subject: string): boolean {
  const basis = inside(first).basisOf?.(subject);
  return basis !== undefined && isSameJson(basis, inside(second).basisOf?.(subject));
}

/** A denial that no rule made, in the ability's own language. */
export function refusal(
  ability: Ability,
  code: Exclude<ReasonCode, 'granted'>,
  asked?: { action: string; subject: string; field?: string | undefined },
  conditional = false,
): CodedDecision {
  const params = asked && paramsOf(inside(ability).infoOn(asked.subject), asked);
  return inside(ability).decide({ code, params, conditional });
}

/** A subject's transitions: the action of each, and the paths that its condition tests. */
export function transitionsOf(
  ability: Ability,
  subject: string,
): readonly { readonly action: string; readonly paths: readonly string[] }[] {
  return inside(ability).transitionsOn(subject);
}

/** The transitions that `checkWrite` finds in a write. For a create, `before` is `undefined`. */
export function transitionsIn(
  ability: Ability,
  subject: string,
  before: object | undefined,
  after: object,
): MadeTransition[] {
  return transitionsMade(inside(ability).transitionsOn(subject), before, after);
}

/** Tells of each change in place, with the ability under a new identity. Returns what ends that. */
export function watchUpdates(
  ability: Ability,
  listener: (renewed: Ability) => void,
): (() => void) | undefined {
  return inside(ability).watchUpdates?.(listener as (renewed: object) => void);
}
