import { type Clause, instantOf, isUserValue, toList } from '@rolecall/core/internal';

/**
 * A clause that is known to be true or, when `negated`, known to be false. A missing value makes
 * neither hold, so a fact and its opposite never add up to "every record".
 */
export interface Fact {
  readonly path: string;
  /** `$eq`, `$ne` and `$nin` are all `$in` here. */
  readonly operator: string;
  readonly operand: unknown;
  readonly negated: boolean;
  /** The same text for the same test, whether it is negated or not. */
  readonly key: string;
  readonly list?: ValueList;
}

/** The operand of `$in` or `$all`, in a form that ignores order and repeats. */
interface ValueList {
  /** By key, so that two spellings of one instant are one value. */
  readonly constants: ReadonlyMap<string, unknown>;
  /** The keys of its `user()` values, joined. */
  readonly users: string;
  readonly key: string;
}

const MEMBERSHIP = ['$eq', '$in', '$ne', '$nin'];

// A scope's ids are shared by all its subjects, actions and fields: each list is read once.
const lists = new WeakMap<object, ValueList>();
const subsets = new WeakMap<ValueList, WeakMap<ValueList, boolean>>();

export function factOf(clause: Clause): Fact {
  const { path, operator, operand } = clause;
  const negated = (operator === '$ne' || operator === '$nin') !== !!clause.negated;
  const own = MEMBERSHIP.includes(operator) ? '$in' : operator;
  const list =
    own === '$in' || own === '$all' || own === '$strays' ? listOf(operand as object) : undefined;
  const key = `${JSON.stringify(path)}${own}(${list?.key ?? operandKey(own, operand)})`;
  return { path, operator: own, operand, negated, key, ...(list && { list }) };
}

/** The key of a fact together with its sign. */
export function signedKey({ key, negated }: Fact): string {
  return negated ? `!${key}` : key;
}

export function opposite(fact: Fact): Fact {
  return { ...fact, negated: !fact.negated };
}

function operandKey(operator: string, operand: unknown): string {
  if (operator === '$elemMatch') {
    return (operand as Clause[]).map(factOf).map(signedKey).sort().join('&');
  }
  return valueKey(operator === '$regex' ? String(operand) : operand, operator !== '$sameText');
}

function valueKey(value: unknown, mayBeInstant = true): string {
  const instant = mayBeInstant ? instantOf(value) : Number.NaN;
  return Number.isNaN(instant) ? JSON.stringify(value) : `@${instant}`;
}

function listOf(operand: object): ValueList {
  let list = lists.get(operand);
  if (list) return list;
  const constants = new Map<string, unknown>();
  const users = new Set<string>();
  for (const value of toList<unknown>(operand)) {
    // `$in: user('teams')` wants a list of the profile, and `$in: [user('team')]` a single value.
    if (isUserValue(value)) users.add(`${value === operand ? '...' : ''}${valueKey(value)}`);
    else constants.set(valueKey(value), value);
  }
  const joined = [...users].sort().join();
  list = { constants, users: joined, key: `${joined};${[...constants.keys()].sort().join()}` };
  lists.set(operand, list);
  return list;
}

function isSubset(part: ValueList, whole: ValueList): boolean {
  // One missing `user()` value undoes a whole list, so only lists that need the same ones compare.
  if (part.users !== whole.users || part.constants.size > whole.constants.size) return false;
  const contained = (): boolean =>
    [...part.constants.keys()].every((key) => whole.constants.has(key));
  if (part.constants.size < 64) return contained();
  const known = subsets.get(part) ?? new WeakMap<ValueList, boolean>();
  const answer = known.get(whole) ?? contained();
  subsets.set(part, known.set(whole, answer));
  return answer;
}

/** Whether no record can satisfy the fact. */
export function isImpossible({ operator, negated, list }: Fact): boolean {
  return operator === '$in' && !negated && list?.key === ';';
}

/**
 * Whether `given` proves `wanted`. A value may be a list, which matches if any item does, so
 * "status is a" does not prove "status is not b".
 */
export function implies(given: Fact, wanted: Fact): boolean {
  if (given.negated !== wanted.negated || given.path !== wanted.path) return false;
  if (given.list ? given.list === wanted.list : given.key === wanted.key) {
    if (given.operator === wanted.operator) return true;
  }
  const [narrow, wide] = given.negated ? [wanted, given] : [given, wanted];
  if (!narrow.list || !wide.list) return isTighter(narrow, wide);
  if (narrow.operator !== wide.operator) return false;
  return narrow.operator === '$in'
    ? isSubset(narrow.list, wide.list)
    : isSubset(wide.list, narrow.list);
}

/** Whether one bound lies within another, as `< 5` does within `<= 10`. */
function isTighter(narrow: Fact, wide: Fact): boolean {
  const direction = /^\$[lg]t/.exec(narrow.operator)?.[0];
  if (!direction || !wide.operator.startsWith(direction)) return false;
  const numbers = typeof narrow.operand === 'number' && typeof wide.operand === 'number';
  const gap = numbers
    ? (wide.operand as number) - (narrow.operand as number)
    : instantOf(wide.operand) - instantOf(narrow.operand);
  if (gap === 0) return narrow.operator === direction || wide.operator !== direction;
  return direction === '$lt' ? gap > 0 : gap < 0;
}

/** Whether a clause reads the profile. */
export function needsUser({ operator, operand }: Clause): boolean {
  if (operator === '$elemMatch') return (operand as Clause[]).some(needsUser);
  return Array.isArray(operand) ? listOf(operand).users !== '' : isUserValue(operand);
}
