// Conditions as Mongo queries. Where a query cannot say the same, a denial says more and a grant nothing.
import { OPERATORS, type OperatorName } from '../conditions/operators.ts';
import type { Clause } from '../model.ts';
import { type Bag, combinations, countCombinations, unique } from '../objects.ts';
import { instantOf } from '../values/instants.ts';
import { compareNumbers, isNumeric } from '../values/numbers.ts';
import { comparedWith, type Scalar } from '../values/values.ts';

/** Operators on one path. `undefined` stands for what CASL cannot say. */
type Tests = Bag | undefined;

const MAX_QUERIES = 256;

/** The queries for clauses that must all hold. CASL has no "or", so there may be several, or none. */
export function toQueries(clauses: readonly Clause[], denies: boolean): Bag[] {
  const choices = clauses.map((clause) =>
    optionsOf(clause, denies).map((tests) => ({ clause, tests })),
  );
  if (countCombinations(choices) > MAX_QUERIES) return denies ? [{}] : [];
  return combinations(choices).flatMap((taken): Bag[] => {
    const byPath = new Map<string, Bag>();
    for (const { clause, tests } of taken) {
      const joined = tests && join(byPath.get(clause.path) ?? {}, tests, denies);
      if (joined) byPath.set(clause.path, joined);
      else if (!denies) return [];
    }
    // Inside `$elemMatch`, the empty path is the item itself.
    const query: Bag = Object.fromEntries([...byPath].map(([path, own]) => [path, bare(own)]));
    return [byPath.get('') ?? query];
  });
}

/** Two sets of tests on one path as one. Only lists and bounds can be joined under the same operator. */
function join(first: Bag, second: Bag, denies: boolean): Tests {
  const joined = { ...first, ...second };
  for (const operator of Object.keys(second).filter((name) => name in first)) {
    const [a, b] = [first[operator], second[operator]] as [Scalar[], Scalar[]];
    if (operator === '$nin') joined.$nin = unique([...a, ...b]);
    else if (operator === '$in') Object.assign(joined, inBoth(a, b, joined, denies));
    else joined[operator] = tighter(operator, first[operator], second[operator]);
    if (joined[operator] === undefined) return undefined;
  }
  return joined;
}

/** Tests for being in two lists. A value that is a list may be in each through another item. */
function inBoth(a: Scalar[], b: Scalar[], others: Bag, denies: boolean): Bag {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  if (short.length === 1 && !('$eq' in others)) return { $eq: short[0], $in: long };
  const inLong = new Set(long);
  return { $in: denies ? short : short.filter((value) => inLong.has(value)) };
}

/** Of two bounds on one side, the one that lets less through. */
function tighter(operator: string, a: unknown, b: unknown): unknown {
  const side = OPERATORS[operator as OperatorName]?.order?.side;
  const gap = side ? comparedWith(b as string)(a as Scalar) * side : Number.NaN;
  if (Number.isNaN(gap)) return undefined;
  return gap > 0 ? a : b;
}

/** A lone value is written bare, which is how CASL's `rulesToFields` finds it. */
function bare(tests: Bag): unknown {
  const values = tests.$in as Scalar[] | undefined;
  return values?.length === 1 && Object.keys(tests).length === 1 ? values[0] : tests;
}

/** The tests that say what a clause does. It holds where any one of them does. */
function optionsOf(clause: Clause, denies: boolean): Tests[] {
  const { operator, operand, negated } = clause;
  const { takes, wantsListed, opposite } = OPERATORS[operator];
  if (wantsListed !== undefined) {
    const wanted = wantsListed === !negated;
    const values = (operand as Scalar[]).flatMap(dateForms);
    // Where missing a value would allow more, an id is listed both as text and as a number.
    const inBothForms = clause.holdsIds || denies === wanted;
    return [{ [wanted ? '$in' : '$nin']: unique(inBothForms ? withIdForms(values) : values) }];
  }
  if (negated) {
    if (takes === 'flag') return [{ $exists: false }];
    // What is not below a bound is at or above it, or is `null`.
    return opposite ? [boundTests(opposite, operand), { $in: [null] }] : [undefined];
  }
  switch (takes) {
    case 'bound':
      return [boundTests(operator, operand)];
    case 'pattern':
      return [{ $regex: (operand as RegExp).source, $options: (operand as RegExp).flags }];
    case 'text':
      return sameTextTests(operand as string, denies);
    case 'condition':
      return toQueries(operand as Clause[], denies).map((query) =>
        Object.keys(query).length > 0 ? { $elemMatch: query } : undefined,
      );
    default:
      if (operator !== '$strays') return [{ [operator]: operand }];
      return [{ $elemMatch: { $nin: withIdForms(operand as Scalar[]) } }];
  }
}

function boundTests(operator: string, bound: unknown): Tests {
  const { side, inclusive } = OPERATORS[operator as OperatorName].order!;
  // CASL compares dates as text, where a plain day sorts before the same instant in full.
  const [short, full = short] = dateForms(bound as Scalar);
  let value = (side === 1) === inclusive ? short : full;
  if (isNumeric(bound)) {
    value = Number(bound);
    if (!Number.isFinite(value) || compareNumbers(value, bound) !== 0) return undefined;
  }
  // CASL would put null below everything.
  return { [operator]: value, $nin: [null] };
}

/** A denial also takes the values that `$sameText` cannot judge: blank, `null` and absent. */
function sameTextTests(text: string, denies: boolean): Tests[] {
  const escaped = text.replace(/\W/g, '\\$&');
  const same = { $regex: `^\\s*(${escaped})${denies ? '?' : ''}\\s*$`, $options: 'i' };
  return denies ? [same, { $in: [null] }, { $exists: false }] : [same];
}

/** An instant in each form that a JSON record may hold, the shortest first. */
function dateForms(value: Scalar): Scalar[] {
  const instant = instantOf(value);
  if (Number.isNaN(instant)) return [value];
  const full = new Date(instant).toISOString();
  return [full.replace('T00:00:00.000Z', ''), full, value];
}

/** Each whole number both as text and as a number: records hold ids either way. */
function withIdForms(values: readonly Scalar[]): Scalar[] {
  const others = values
    .filter(
      (value) => Number.isSafeInteger(Number(value)) && String(Number(value)) === String(value),
    )
    .map((value) => (typeof value === 'number' ? String(value) : Number(value)));
  return [...values, ...others];
}
