import type { Clause, Scalar } from '../model.ts';
import { type Bag, instantOf, isObject, isScalar, jsonForm, toList } from '../values.ts';

/** Yes, no, or `undefined` where a value is missing or of a kind that the test cannot judge. */
export type Test = (value: unknown) => boolean | undefined;

// A scope's list of ids is shared by all its subjects, and so are the sets that are built from it.
const sets = new WeakMap<readonly Scalar[], [exact: Set<unknown>, instants: Set<number>]>();

/** Compiles clauses that must all hold. One that fails settles it, whatever else is unknown. */
export function compileClauses(clauses: readonly Clause[]): Test {
  return every(
    clauses.map((clause) => {
      const test = compileOperator(clause);
      const steps = clause.path ? clause.path.split('.') : [];
      return (record) => test(readPath(record, steps));
    }),
  );
}

/** The value at a path. Through a list, the values of all its items. */
export function readPath(record: unknown, steps: readonly string[]): unknown {
  let value = record;
  for (let index = 0; index < steps.length; index++) {
    if (typeof value !== 'object' || value === null) return undefined;
    const step = steps[index] as string;
    if (Array.isArray(value) && !/^\d+$/.test(step)) return readEach(value, steps.slice(index));
    value = (value as Bag)[step];
  }
  return value;
}

function readEach(items: readonly unknown[], steps: readonly string[]): unknown[] {
  return [...items].flatMap((item) => readPath(item, steps));
}

function compileOperator({ operator, operand }: Clause): Test {
  switch (operator) {
    case '$eq':
    case '$in':
      return membership(operand as Scalar[], true);
    case '$ne':
    case '$nin':
      return membership(operand as Scalar[], false);
    case '$all':
      return onList(every((operand as Scalar[]).map((one) => membership([one], true))));
    case '$size':
      return onList((items) => items.length === operand);
    case '$elemMatch': {
      const test = compileClauses(operand as Clause[]);
      return onList((items) => fold(items, test));
    }
    case '$exists':
      // Only the forms that fail closed are accepted, so absence, or an empty list, can be unknown.
      return (value) =>
        toList(value).includes(undefined) || toList(value).length === 0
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

/** Whether a value, or any item of a list, is among `values` (or, if not `wanted`, is not). */
function membership(values: readonly Scalar[], wanted: boolean): Test {
  const [exact, instants] = sets.get(values) ?? [
    new Set(values),
    new Set(values.map(instantOf).filter(Number.isFinite)),
  ];
  sets.set(values, [exact, instants]);
  const hasDates = instants.size > 0;
  const onlyNull = values.every((value) => value === null);
  const isAmong = itselfOrAnyItem((given) => {
    const value = jsonForm(given);
    if (value !== null && !isScalar(value)) return onlyNull && isObject(value) ? false : undefined;
    return exact.has(value) || instants.has(instantOf(value));
  });
  return (value) => {
    const among = typeof value === 'string' && !hasDates ? exact.has(value) : isAmong(value);
    return among === undefined ? among : among === wanted;
  };
}

function ordering(operator: string, bound: string | number): Test {
  const isDate = Number.isFinite(instantOf(bound));
  const limit = isDate ? instantOf(bound) : bound;
  return (given) => {
    const value = isDate ? instantOf(given) : given;
    if (typeof value !== typeof limit || !isScalar(value)) return undefined;
    return value === limit ? operator.endsWith('e') : value < limit === operator.startsWith('$l');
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
