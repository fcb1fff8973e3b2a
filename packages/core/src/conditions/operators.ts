// One entry for each operator. The reader, the matcher, CASL's form and the wording all go by it.
import { toList } from '../objects.ts';
import { every, not, type Outcome, some, type Test } from '../values/outcome.ts';
import { oneOf } from '../values/value-set.ts';
import { comparedWith, type Scalar, scalarOf } from '../values/values.ts';
import { quickTest } from './pattern.ts';

/** For each sort of operand, what a bound clause holds. A single value is a list of one. */
export interface Operands {
  value: readonly Scalar[];
  list: readonly Scalar[];
  bound: string | number;
  count: number;
  flag: boolean;
  text: string;
  pattern: RegExp;
  /** The compiled test of one item. In a clause, it is that item's clauses. */
  condition: Test;
}

/** What the rest of the core knows of an operator. */
export interface Operator {
  readonly takes: keyof Operands;
  readonly compile: (operand: never) => Test;
  /** Set on the operators that look a value up in a list: whether they want to find it there. */
  readonly wantsListed?: boolean;
  /** Set on bounds: the side on which values pass, and whether the bound itself does. */
  readonly order?: Order;
  /** The operator that says the reverse, of a single value that is not `null`. */
  readonly opposite?: string;
}

interface Order {
  readonly side: 1 | -1;
  readonly inclusive: boolean;
}

function operator<Takes extends keyof Operands>(
  takes: Takes,
  compile: (operand: Operands[Takes]) => Test,
  traits?: Partial<Operator>,
): Operator {
  return { takes, compile, ...traits };
}

function lookUp(takes: 'value' | 'list', wantsListed: boolean): Operator {
  function compile(values: readonly Scalar[]): Test {
    const isListed = oneOf(values);
    return (value) => {
      const outcome = Array.isArray(value) ? some(value, isListed) : isListed(value);
      return wantsListed ? outcome : not(outcome);
    };
  }
  return operator(takes, compile, { wantsListed, opposite: wantsListed ? '$nin' : '$in' });
}

function ordered(order: Order, opposite: string): Operator {
  function compile(bound: string | number): Test {
    const compare = comparedWith(bound);
    return onScalar((value) => {
      const gap = compare(value) * order.side;
      return Number.isNaN(gap) ? undefined : gap > 0 || (gap === 0 && order.inclusive);
    });
  }
  return operator('bound', compile, { order, opposite });
}

/** The operators that a policy may write. */
export const PUBLIC_OPERATORS = {
  $eq: lookUp('value', true),
  $ne: lookUp('value', false),
  $lt: ordered({ side: -1, inclusive: false }, '$gte'),
  $lte: ordered({ side: -1, inclusive: true }, '$gt'),
  $gt: ordered({ side: 1, inclusive: false }, '$lte'),
  $gte: ordered({ side: 1, inclusive: true }, '$lt'),
  $in: lookUp('list', true),
  $nin: lookUp('list', false),
  $all: operator('list', (values) => {
    const tests = values.map((value) => oneOf([value]));
    return onList((items) => every(tests, (test) => some(items, test)));
  }),
  $size: operator('count', (count) => onList((items) => items.length === count)),
  $regex: operator('pattern', (pattern) => {
    const test = quickTest(pattern);
    return onScalar((value) => (typeof value === 'string' ? test?.(value) : undefined));
  }),
  $elemMatch: operator('condition', (test) => onList((items) => some(items, test))),
  // Only the forms that fail closed are accepted, so absence, or an empty list, can be unknown.
  $exists: operator('flag', (wanted) => (value) => {
    const items = toList(value);
    return items.length === 0 || items.includes(undefined) ? undefined : wanted;
  }),
  $sameText: operator('text', (wanted) => (value) => {
    if (value === wanted) return true;
    const text = typeof value === 'string' && value.trim();
    return text ? text.length === wanted.length && text.toLowerCase() === wanted : undefined;
  }),
};

/** Those, and `$strays`, which scopes use: the value is a list with an item that is not listed. */
export const OPERATORS: Readonly<Record<OperatorName, Operator>> = {
  ...PUBLIC_OPERATORS,
  $strays: operator('list', (values) => {
    const isListed = oneOf(values);
    return (value) => Array.isArray(value) && not(every(value, isListed));
  }),
};

export type OperatorName = keyof typeof PUBLIC_OPERATORS | '$strays';

/** A test on a value, or on any item of a list. `null` is a value, "none", known not to match. */
function onScalar(test: (value: Scalar | undefined) => Outcome): Test {
  const onOne: Test = (value) => value !== null && test(scalarOf(value));
  return (value) => (Array.isArray(value) ? some(value, onOne) : onOne(value));
}

function onList(test: (items: readonly unknown[]) => Outcome): Test {
  return (value) => value !== null && (Array.isArray(value) ? test(value) : undefined);
}
