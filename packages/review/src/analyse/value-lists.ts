import { instantOf, isUserValue, toList } from '@rolecall/core/internal';

/** The operand of a list operator, in a form that ignores order and repeats. */
export interface ValueList {
  /** By key, so that two spellings of one instant are one value. */
  readonly constants: ReadonlyMap<string, unknown>;
  /** The keys of its `user()` values, joined. */
  readonly users: string;
  readonly key: string;
}

/** Lists from this length on are compared only once. */
const LONG = 64;

// A scope's ids are shared by all its subjects, actions and fields: each list is read once.
const lists = new WeakMap<object, ValueList>();

/** The same text for operands that every value compares with alike. 7 and "7" differ on "7.0". */
export function valueKey(value: unknown): string {
  const instant = instantOf(value);
  return Number.isNaN(instant) ? JSON.stringify(value) : `@${instant}`;
}

export function valueListOf(operand: object): ValueList {
  const known = lists.get(operand);
  if (known) return known;
  const constants = new Map<string, unknown>();
  const userKeys = new Set<string>();
  for (const value of toList<unknown>(operand)) {
    // `$in: user('teams')` wants a list of the profile, and `$in: [user('team')]` a single value.
    if (isUserValue(value)) userKeys.add(`${value === operand ? '...' : ''}${valueKey(value)}`);
    else constants.set(valueKey(value), value);
  }
  const users = [...userKeys].sort().join();
  const list = { constants, users, key: `${users};${[...constants.keys()].sort().join()}` };
  lists.set(operand, list);
  return list;
}

export function isEmpty({ constants, users }: ValueList): boolean {
  return constants.size === 0 && users === '';
}

type Comparison = (part: ValueList, whole: ValueList) => boolean;

/** Whether `whole` has each value of `part`. */
export const isSubset = comparison((key, _value, whole) => whole.constants.has(key));

/**
 * Whether a value that is known to be in `part` is known to be in `whole`. All that matches the id
 * "7" matches the number 7 too.
 */
export const matchesWithin = comparison((key, value, { constants }) => {
  const isIdAsText = typeof value === 'string' && Number.isSafeInteger(Number(value));
  return constants.has(key) || (isIdAsText && constants.get(value) === Number(value));
});

function comparison(has: (key: string, value: unknown, whole: ValueList) => boolean): Comparison {
  const answers = new WeakMap<ValueList, WeakMap<ValueList, boolean>>();
  function hasEach(part: ValueList, whole: ValueList): boolean {
    for (const [key, value] of part.constants) if (!has(key, value, whole)) return false;
    return true;
  }
  return (part, whole) => {
    // One missing `user()` value undoes a whole list, so only lists that need the same ones compare.
    if (part.users !== whole.users) return false;
    if (part.constants.size < LONG) return hasEach(part, whole);
    const known = answers.get(part) ?? new WeakMap<ValueList, boolean>();
    const answer = known.get(whole) ?? hasEach(part, whole);
    answers.set(part, known.set(whole, answer));
    return answer;
  };
}
