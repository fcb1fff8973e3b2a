import type { Clause } from '../model.ts';
import { readPath } from '../records/read.ts';
import type { UserValue } from '../types/definition.ts';
import type { ParsedProfile } from '../types/profile.ts';
import { isUserValue } from '../user.ts';
import { isUnclearDate } from '../values/instants.ts';
import { OPERATORS } from './operators.ts';

// Many rules may use one long list of a profile, which is looked through once.
const usableLists = new WeakMap<readonly unknown[], boolean>();

/**
 * Clauses with the profile's values in place of `user()`. Where the profile lacks one, a grant is
 * dropped and a denial loses that test, so unknown fails closed in stock CASL too.
 */
export function bindClauses(
  clauses: readonly Clause[],
  denies: boolean,
  profile: ParsedProfile,
): Clause[] | undefined {
  const bound: Clause[] = [];
  for (const clause of clauses) {
    const operand = bindOperand(clause, denies, profile);
    // Every list holds all of nothing, so `$all` would grant to a user who lists no needs.
    const isVacuous = clause.operator === '$all' && (operand as unknown[])?.length === 0;
    if (operand !== undefined && !isVacuous) {
      bound.push(operand === clause.operand ? clause : { ...clause, operand, holdsIds: true });
    } else if (!denies) {
      return undefined;
    }
  }
  return bound;
}

function bindOperand(clause: Clause, denies: boolean, profile: ParsedProfile): unknown {
  const { operand, negated } = clause;
  const { takes } = OPERATORS[clause.operator];
  if (takes === 'condition') {
    // Under `unless`, an item must be known to match, as in a grant.
    const inner = bindClauses(operand as Clause[], denies && !negated, profile);
    return inner?.length ? inner : undefined;
  }
  if (isUserValue(operand)) {
    const value = lookUp(operand, profile);
    return (takes === 'bound' ? isBound(value) : isUsableList(value)) ? value : undefined;
  }
  if (!Array.isArray(operand) || !operand.some(isUserValue)) return operand;
  const isKnown = (item: unknown): boolean => !isUserValue(item) || isUsable(lookUp(item, profile));
  return operand.every(isKnown)
    ? operand.map((item) => (isUserValue(item) ? lookUp(item, profile) : item))
    : undefined;
}

function lookUp({ $user: path }: UserValue, { attributes, id }: ParsedProfile): unknown {
  return path === 'id' ? id : readPath(attributes, path.split('.'));
}

/** In a profile, `null` is a value that is missing. */
function isUsable(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
}

function isUsableList(value: unknown): boolean {
  if (!Array.isArray(value)) return false;
  if (!usableLists.has(value)) usableLists.set(value, value.every(isUsable));
  return usableLists.get(value)!;
}

/** Whether values can be put in order against this one. */
export function isBound(value: unknown): boolean {
  return typeof value === 'number' || (typeof value === 'string' && !isUnclearDate(value));
}
