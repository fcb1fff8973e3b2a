import { OPERATORS, type OperatorName, PUBLIC_OPERATORS } from '../conditions/operators.ts';
import type { Alternatives, Clause } from '../model.ts';
import { type Bag, combinations, countCombinations, isPlain } from '../objects.ts';
import { isUserValue } from '../user.ts';
import { fail, readList, readPath } from './input.ts';
import { OPERAND_READERS } from './operands.ts';
import { refuse } from './refuse.ts';

const MAX_DEPTH = 10;
const MAX_ALTERNATIVES = 1000;

/** How a part of a condition is read. */
interface Context {
  /** Whether a missing value makes the part take effect, as it does in a denial. */
  readonly unknownApplies: boolean;
  /** Under `unless`. "Not both" is "not one or not the other", so "and" and "or" change places. */
  readonly negated?: boolean;
  readonly isItem?: boolean;
  readonly depth: number;
}

/** Checks a rule's `when` and `unless`, and spells them out as alternatives. */
export function readConditions(at: string, { when, unless }: Bag, denies: boolean): Alternatives {
  const parts: Alternatives[] = [];
  if (when != null)
    parts.push(readCondition(`${at}.when`, when, { unknownApplies: denies, depth: 1 }));
  if (unless != null) {
    if (!denies) fail(`${at}.unless`, 'only a denial can have one. In a grant, use "when".');
    parts.push(
      readCondition(`${at}.unless`, unless, { unknownApplies: false, negated: true, depth: 1 }),
    );
  }
  const alternatives = allOf(at, parts);
  if (denies) for (const clauses of alternatives) checkSameTexts(at, clauses);
  return alternatives;
}

/** Checks the condition that a transition brings about. */
export function readTransition(at: string, value: unknown): Alternatives {
  return readCondition(at, value, { unknownApplies: false, depth: 1 });
}

/** CASL's form of a denial needs three rules for each `$sameText`, so it can hold only one. */
function checkSameTexts(at: string, clauses: readonly Clause[]): void {
  const [, second] = clauses.filter(
    ({ operator, negated }) => operator === '$sameText' && !negated,
  );
  if (second) refuse(`${at}.when.${second.path}`, '$sameText', 'secondText');
}

function withinLimit(at: string, count: number): void {
  if (count > MAX_ALTERNATIVES)
    fail(at, 'over the limit of 1,000 alternatives. Use $in for a list.');
}

function allOf(at: string, parts: readonly Alternatives[]): Alternatives {
  withinLimit(at, countCombinations(parts));
  return combinations(parts).map((taken) => taken.flat());
}

function anyOf(at: string, parts: readonly Alternatives[]): Alternatives {
  const alternatives = parts.flat();
  withinLimit(at, alternatives.length);
  return alternatives;
}

function readCondition(at: string, value: unknown, context: Context): Alternatives {
  if (context.depth > MAX_DEPTH) fail(at, 'over the limit of 10 levels.');
  const [and, or] = context.negated ? [anyOf, allOf] : [allOf, anyOf];
  const entries = entriesOf(at, value);
  const isLogic = (key: string): boolean => key === '$and' || key === '$or';

  // Inside `$elemMatch`, operators may test the item itself.
  if (context.isItem && entries.every(([key]) => key[0] === '$' && !isLogic(key))) {
    return and(at, readOperators(at, '', value as Bag, context));
  }
  const parts = entries.flatMap(([key, test]) => {
    const here = `${at}.${key}`;
    if (isLogic(key)) {
      const inner = { ...context, depth: context.depth + 1 };
      const list = readList(here, test, (place, item) => readCondition(place, item, inner));
      if (list.length === 0) refuse(here, test, 'noConditions');
      return [(key === '$or' ? or : and)(here, list)];
    }
    if (key[0] === '$') refuse(here, key, 'noField');
    const operators = isPlain(test) && !isUserValue(test) ? test : { $eq: test };
    return readOperators(here, readPath(here, key), operators, context);
  });
  return and(at, parts);
}

/** The tests on one path, each as its alternatives. Only `$elemMatch` can have several. */
function readOperators(at: string, path: string, siblings: Bag, context: Context): Alternatives[] {
  const { unknownApplies, negated, isItem, depth } = context;
  const entries = entriesOf(at, siblings).filter(
    ([name]) => name !== '$options' || !siblings.$regex,
  );
  return entries.map(([name, value]) => {
    const here = `${at}.${name}`;
    const operator = readOperator(here, name, value);
    const clauseOf = (operand: unknown): Clause => ({
      path,
      operator,
      operand,
      ...(negated && { negated }),
    });
    const { takes } = OPERATORS[operator];
    if (takes === 'condition') {
      const inner = readCondition(here, value, { unknownApplies, isItem: true, depth: depth + 1 });
      const clauses = inner.map(clauseOf);
      return negated ? [clauses] : clauses.map((clause) => [clause]);
    }
    if (takes === 'text' && unknownApplies && isItem) {
      refuse(here, value, 'textInItem');
    }
    return [[clauseOf(OPERAND_READERS[takes](value, { at: here, siblings, unknownApplies }))]];
  });
}

function readOperator(at: string, name: string, value: unknown): OperatorName {
  if (Object.hasOwn(PUBLIC_OPERATORS, name)) return name as OperatorName;
  if (name === '$options') refuse(at, value, 'loneOptions');
  return refuse(at, value, name[0] === '$' ? 'operator' : 'nestedField');
}

// An empty object is what JSON leaves of a RegExp or of an `undefined` value.
function entriesOf(at: string, value: unknown): [string, unknown][] {
  if (typeof value === 'function')
    fail(at, "a condition is data, such as { ownerId: user('id') }.");
  const entries = isPlain(value) ? Object.entries(value) : [];
  return entries.length > 0 ? entries : refuse(at, value, 'noTests');
}
