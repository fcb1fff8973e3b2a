import {
  type Clause,
  comparedWith,
  isSameJson,
  isUserValue,
  OPERATORS,
  type OperatorName,
} from '@rolecall/core/internal';
import {
  isEmpty,
  isSubset,
  matchesWithin,
  type ValueList,
  valueKey,
  valueListOf,
} from './value-lists.ts';

/**
 * A clause that is known to be true or, when `negated`, known to be false. A missing value makes
 * neither hold, so a fact and its opposite never add up to "every record".
 */
export interface Fact {
  readonly path: string;
  /** Every operator that looks a value up in a list is `$in` here. */
  readonly operator: OperatorName;
  readonly operand: unknown;
  readonly negated: boolean;
  /** The same text for the same test, whether it is negated or not. */
  readonly key: string;
  readonly list?: ValueList | undefined;
}

export function factOf(clause: Clause): Fact {
  const { path, operand } = clause;
  const { wantsListed } = OPERATORS[clause.operator];
  const operator = wantsListed === undefined ? clause.operator : '$in';
  const negated = (wantsListed === false) !== (clause.negated === true);
  const list = takesList(operator) ? valueListOf(operand as object) : undefined;
  const key = `${JSON.stringify(path)}${operator}(${list?.key ?? operandKey(clause)})`;
  return { path, operator, operand, negated, key, list };
}

function takesList(operator: OperatorName): boolean {
  const { takes } = OPERATORS[operator];
  return takes === 'list' || takes === 'value';
}

function operandKey({ operator, operand }: Clause): string {
  switch (OPERATORS[operator].takes) {
    case 'condition':
      return (operand as Clause[]).map(factOf).map(signedKey).sort().join('&');
    case 'bound':
      return valueKey(operand);
    default:
      return JSON.stringify(String(operand));
  }
}

/** The key of a fact together with its sign. */
export function signedKey({ key, negated }: Fact): string {
  return negated ? `!${key}` : key;
}

export function opposite(fact: Fact): Fact {
  return { ...fact, negated: !fact.negated };
}

/** Whether no record can satisfy the fact. */
export function isImpossible({ operator, negated, list }: Fact): boolean {
  return operator === '$in' && !negated && isEmpty(list!);
}

/** Whether the fact is "the value is one of these", with none of them from the profile. */
export function isChoice({ operator, negated, list }: Fact): boolean {
  return operator === '$in' && !negated && list!.users === '';
}

/** Whether the fact is a scope's test on a record that belongs to several. No sentence names it. */
export function isOnSharedRecords({ operator }: Fact): boolean {
  return operator === '$strays';
}

/**
 * Whether `given` proves `wanted`. A value may be a list, which matches if any item does, so
 * "status is a" does not prove "status is not b".
 */
export function implies(given: Fact, wanted: Fact): boolean {
  if (given.negated !== wanted.negated || given.path !== wanted.path) return false;
  if (given.list && wanted.list) {
    return given.operator === wanted.operator && impliesByList(given, given.list, wanted.list);
  }
  if (given.key === wanted.key) return true;
  return given.negated ? isTighter(wanted, given) : isTighter(given, wanted);
}

function impliesByList({ operator, negated }: Fact, given: ValueList, wanted: ValueList): boolean {
  if (given === wanted) return true;
  if (operator === '$all') return negated ? isSubset(given, wanted) : isSubset(wanted, given);
  const saysListed = operator === '$in' ? !negated : negated;
  if (saysListed) return matchesWithin(given, wanted);
  // An object is known not to be `null`, and yet cannot be judged beside an empty list.
  const isOnlyNone = given.constants.size === 1 && given.constants.has('null');
  return isSubset(wanted, given) && !(isEmpty(wanted) && isOnlyNone);
}

/** Whether one bound lies within another, as `< 5` does within `<= "10.00"`. */
function isTighter(narrow: Fact, wide: Fact): boolean {
  const [inner, outer] = [OPERATORS[narrow.operator].order, OPERATORS[wide.operator].order];
  if (!inner || inner.side !== outer?.side) return false;
  const gap = gapBetween(narrow.operand, wide.operand) * inner.side;
  return gap > 0 || (gap === 0 && (outer.inclusive || !inner.inclusive));
}

const ONE_OF_EACH_KIND = [0, '2000-01-01', 'word'];

/** Below, at or above zero as one bound is to another. `NaN` where they order values differently. */
function gapBetween(first: unknown, second: unknown): number {
  if (isUserValue(first) || isUserValue(second)) return isSameJson(first, second) ? 0 : Number.NaN;
  const [a, b] = [first, second] as [string | number, string | number];
  const [withFirst, withSecond] = [comparedWith(a), comparedWith(b)];
  const isJudgedAlike = (value: string | number): boolean =>
    Number.isNaN(withFirst(value)) === Number.isNaN(withSecond(value));
  return [a, b, ...ONE_OF_EACH_KIND].every(isJudgedAlike) ? withSecond(a) : Number.NaN;
}

/** Whether a clause reads the profile. */
export function needsUser({ operator, operand }: Clause): boolean {
  if (OPERATORS[operator].takes === 'condition') return (operand as Clause[]).some(needsUser);
  return takesList(operator) ? valueListOf(operand as object).users !== '' : isUserValue(operand);
}
