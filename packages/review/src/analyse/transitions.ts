// A write that makes a transition needs its action, in place of `update` for the fields that it sets.
// So a transition opens some writes and closes others, though no rule changes.
import {
  type Alternatives,
  bindClauses,
  coversField,
  isBeneath,
  lookOf,
  modelOf,
  unique,
  withoutIndexes,
} from '@rolecall/core/internal';
import { type Condition, conditionOf } from './conditions.ts';
import { needsUser } from './facts.ts';
import { accessByField, everyField, WHOLE } from './fields.ts';
import type { Holding, Standing } from './holders.ts';
import { covers, type Reach } from './reach.ts';

export interface Transition {
  readonly action: string;
  /** The state that it brings about, as it is written. */
  readonly state: Alternatives;
  /** The paths that the state tests. */
  readonly paths: readonly string[];
  /** The same text for transitions that find the same writes. */
  readonly key: string;
}

export function transitionsOn({ policy, profile }: Standing, subject: string): Transition[] {
  function keyOf(clauses: Alternatives[number]): string {
    if (!profile) return conditionOf(clauses).key;
    const { key } = conditionOf(bindClauses(clauses, true, profile));
    return bindClauses(clauses, false, profile) ? key : `uncertain ${key}`;
  }
  return Object.entries(modelOf(policy).transitions[subject] ?? {}).map(([action, state]) => {
    const paths = unique(state.flat().map(({ path }) => path)).sort();
    const key = JSON.stringify([action, paths, unique(state.map(keyOf)).sort()]);
    return { action, state, paths, key };
  });
}

/**
 * A key for each rule on writing that names a part of a field which the transition sets. While a user
 * has any such rule, a grant even, the transition does not stand in for `update` on that field.
 */
export function rulesOnParts({ branches }: Holding, { paths }: Transition): string[] {
  const wholes = paths.map((path) => lookOf(withoutIndexes(path)));
  return ['create', 'update'].flatMap((write) =>
    branches.flatMap(({ rules, placesFor }) =>
      rules.flatMap(({ actions, fields = [], denies, when }) => {
        const split = wholes.filter((whole) => fields.some((own) => isBeneath(lookOf(own), whole)));
        if (split.length === 0 || !actions.includes(write)) return [];
        if (placesFor?.(write).conditions.length === 0) return [];
        // A grant whose `user()` values a profile lacks is not among that user's rules.
        const need = !denies && when?.some(needsUser) ? conditionOf(when).key : '';
        return split.map((whole) => JSON.stringify([write, whole, need]));
      }),
    ),
  );
}

/** Whether one of the paths is the field, or lies above or beneath it. */
function touches(paths: readonly string[], field: string): boolean {
  return coversField(paths.map(withoutIndexes), true, withoutIndexes(field));
}

/** The records that an action reaches, for each of some fields. */
function reaches(holding: Holding, action: string, fields: readonly string[]): Reach[] {
  const accessTo = accessByField(holding, action);
  return unique(fields.map((field) => accessTo(field).records));
}

/** The fields that a write changes when it sets one of the paths. */
function fieldsSetWith(holding: Holding, paths: readonly string[]): string[] {
  const own = paths.map(withoutIndexes);
  const beneath = everyField([holding]).filter((field) => coversField(own, false, field));
  return unique([...own, ...beneath]);
}

function conditionsIn(reach: Reach): Condition[] {
  return reach.flatMap(({ grants, except, places }) => [
    ...grants,
    ...except,
    ...(places?.conditions ?? []),
  ]);
}

function tests({ facts }: Condition, paths: readonly string[]): boolean {
  return facts.some(({ path }) => touches(paths, path));
}

/** Whether the transition may let through a write that `create` and `update` alone would refuse. */
export function opensWrites(holding: Holding, { action, paths }: Transition): boolean {
  const byAction = reaches(holding, action, paths.map(withoutIndexes));
  if (byAction.every((reach) => reach.length === 0)) return false;

  // The rest of the write is judged in the old state, which gets it past rules on the new one.
  const updates = reaches(holding, 'update', everyField([holding]));
  if (updates.flatMap(conditionsIn).some((condition) => tests(condition, paths))) return true;

  const fields = fieldsSetWith(holding, paths);
  return ['create', 'update'].some((write) => {
    const [whole = []] = reaches(holding, write, [WHOLE]);
    // A create needs `create` in any case.
    if (write === 'create' && whole.length === 0) return false;
    const needed = write === 'create' ? [whole] : [whole, ...byAction];
    return !reaches(holding, write, fields).every((own) => needed.every((one) => covers(own, one)));
  });
}

/** Whether some write that `create` or `update` allows may be refused for want of the action. */
export function holdsBack(holding: Holding, write: string, { action, paths }: Transition): boolean {
  const byAction = reaches(holding, action, paths.map(withoutIndexes));
  const written = reaches(holding, write, fieldsSetWith(holding, paths));
  return !byAction.every((own) => written.every((reach) => covers(own, reach)));
}

/** Whether the transition may stop a write that would be allowed without it. */
export function closesWrites(
  holding: Holding,
  transition: Transition,
  all: readonly Transition[],
): boolean {
  const { action, paths } = transition;
  // One write may make two transitions, and then needs both actions.
  const rivals = all.filter(
    (other) => other.action !== action && other.paths.some((path) => touches(paths, path)),
  );
  const writes = ['create', 'update', ...rivals.map((other) => other.action)];
  if (writes.some((write) => holdsBack(holding, write, transition))) return true;
  const updates = reaches(holding, 'update', everyField([holding]));
  return updates.some((reach) => mayRefuseOldState(reach, paths));
}

/**
 * Whether rules may allow a record both before and after a write, and yet refuse the new record in its
 * old state. They cannot where the state is tested only by the one grant, or by denials that test
 * nothing else.
 */
function mayRefuseOldState(reach: Reach, paths: readonly string[]): boolean {
  const onState = conditionsIn(reach).filter((condition) => tests(condition, paths));
  if (onState.length === 0) return false;
  const [tier, another] = reach;
  const isOnOnePath = ({ facts }: Condition): boolean =>
    paths.some((own) => facts.every(({ path }) => path === own));
  const standsAlone = (condition: Condition): boolean =>
    tier!.except.includes(condition)
      ? isOnOnePath(condition)
      : tier!.grants.length === 1 && tier!.grants[0] === condition;
  return another !== undefined || !onState.every(standsAlone);
}
