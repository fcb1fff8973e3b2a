import type { Clause, Scalar } from '../model.ts';
import { type Bag, instantOf, isObject, isScalar, jsonForm } from '../values.ts';

/** Yes, no, or `undefined` where a value is missing or of a kind that the test cannot judge. */
export type Test = (value: unknown) => boolean | undefined;

const ORDERS: Record<string, (a: string | number, b: string | number) => boolean> = {
  $lt: (a, b) => a < b,
  $lte: (a, b) => a <= b,
  $gt: (a, b) => a > b,
  $gte: (a, b) => a >= b,
};

// A scope's list of ids is shared by all its subjects, and so is the set that is built from it.
const memberships = new WeakMap<readonly Scalar[], Test>();

/** Compiles clauses that must all hold. One that fails settles it, whatever else is unknown. */
export function compileClauses(clauses: readonly Clause[]): Test {
  return every(
    clauses.map((clause) => {
      const test = compileOperator(clause);
      const steps = clause.path ? clause.path.split('.') : [];
      return (record) => test(readPath(record, steps, 0));
    }),
  );
}

/** The value at a path. Through a list, the values of all its items. */
function readPath(record: unknown, steps: readonly string[], from: number): unknown {
  let value = record;
  for (let index = from; index < steps.length; index++) {
    if (typeof value !== 'object' || value === null) return undefined;
    const step = steps[index] as string;
    if (Array.isArray(value) && !/^\d+$/.test(step)) return readEach(value, steps, index);
    value = (value as Bag)[step];
  }
  return value;
}

function readEach(items: readonly unknown[], steps: readonly string[], from: number): unknown[] {
  return Array.from(items, (item) => readPath(item, steps, from)).flat();
}

function compileOperator({ operator, operand }: Clause): Test {
  switch (operator) {
    case '$eq':
    case '$in':
      return itselfOrAnyItem(membership(operand as Scalar[]));
    case '$ne':
    case '$nin':
      return not(itselfOrAnyItem(membership(operand as Scalar[])));
    case '$all':
      return onList(every((operand as Scalar[]).map((one) => itselfOrAnyItem(membership([one])))));
    case '$size':
      return onList((items) => items.length === operand);
    case '$elemMatch': {
      const test = compileClauses(operand as Clause[]);
      return onList((items) => fold(items, test));
    }
    case '$exists':
      // Only the forms that fail closed are accepted, so absence can be left as unknown.
      return (value) =>
        (Array.isArray(value) ? value.includes(undefined) : value === undefined)
          ? undefined
          : (operand as boolean);
    case '$sameText':
      return (value) => {
        const text = typeof value === 'string' && value.trim();
        return text
          ? text.length === (operand as string).length && text.toLowerCase() === operand
          : undefined;
      };
    case '$regex':
      return onScalar((value) =>
        typeof value === 'string' ? (operand as RegExp).test(value) : undefined,
      );
    default:
      return onScalar(ordering(operator, operand as string | number));
  }
}

function membership(values: readonly Scalar[]): Test {
  let test = memberships.get(values);
  if (test) return test;
  const exact = new Set<unknown>(values);
  const instants = new Set(values.map(instantOf));
  instants.delete(Number.NaN);
  const onlyNull = values.every((value) => value === null);
  test = (given) => {
    const value = typeof given === 'string' ? given : jsonForm(given);
    if (value !== null && !isScalar(value)) return onlyNull && isObject(value) ? false : undefined;
    return exact.has(value) || (instants.size > 0 && instants.has(instantOf(value)));
  };
  memberships.set(values, test);
  return test;
}

function ordering(operator: string, bound: string | number): Test {
  const holds = ORDERS[operator] as (typeof ORDERS)[string];
  const limit = instantOf(bound);
  if (Number.isNaN(limit)) {
    return (value) =>
      typeof value === typeof bound && isScalar(value) ? holds(value as number, bound) : undefined;
  }
  return (value) => {
    const instant = instantOf(value);
    return Number.isNaN(instant) ? undefined : holds(instant, limit);
  };
}

/** `null` is a value, "none", so it is known not to match. */
function onScalar(test: Test): Test {
  return itselfOrAnyItem((value) => value !== null && test(jsonForm(value)));
}

function onList(test: (items: readonly unknown[]) => boolean | undefined): Test {
  return (value) => value !== null && (Array.isArray(value) ? test(value) : undefined);
}

function itselfOrAnyItem(test: Test): Test {
  return (value) => (Array.isArray(value) ? fold(value, test) : test(value));
}

/** `settles` if some item gives that answer; else unknown if some item does; else the opposite. */
function fold<Item>(
  items: readonly Item[],
  test: (item: Item) => boolean | undefined,
  settles = true,
): boolean | undefined {
  let result: boolean | undefined = !settles;
  for (const item of items) {
    const answer = test(item);
    if (answer === settles) return settles;
    if (answer === undefined) result = undefined;
  }
  return result;
}

function every(tests: readonly Test[]): Test {
  return tests.length === 1
    ? (tests[0] as Test)
    : (value) => fold(tests, (test) => test(value), false);
}

function not(test: Test): Test {
  return (value) => {
    const answer = test(value);
    return answer === undefined ? undefined : !answer;
  };
}
