import {
  type Alternatives,
  type Clause,
  instantOf,
  isUserValue,
  OPERATORS,
  type Operands,
  unique,
  words,
} from '@rolecall/core/internal';
import { type Fact, factOf } from '../analyse/facts.ts';
import { type Labels, listOf, quote } from './text.ts';

const MAX_TEXT = 60;

/** A field's label. Without one, `fundingSource.fundingType` is "the funding source’s funding type". */
export function describePath(labels: Labels, path: string): string {
  if (path === '') return 'it';
  const { fieldLabels = {} } = labels ?? {};
  if (Object.hasOwn(fieldLabels, path)) return fieldLabels[path]!;
  const steps = path.split('.').map(words);
  return steps.length > 1 ? `the ${steps.join('’s ')}` : steps[0]!;
}

export function describeValue(value: unknown): string {
  if (isUserValue(value)) return `the user’s ${words(value.$user)}`;
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value !== 'string') return value === null ? 'empty' : JSON.stringify(value);
  return quote(value.length > MAX_TEXT ? `${value.slice(0, MAX_TEXT)}…` : value);
}

/** What is said of a value where a test holds, and where it is known not to. */
type Predicate = readonly [holds: string, fails: string];

function is(what: string): Predicate {
  return [`is ${what}`, `is not ${what}`];
}

function has(what: string): Predicate {
  return [`has ${what}`, `does not have ${what}`];
}

// A scope's long list is described for each of its subjects and actions.
const distinctValues = new WeakMap<object, unknown[]>();

function valuesIn(operand: unknown): unknown[] {
  if (!Array.isArray(operand)) return [];
  const values = distinctValues.get(operand) ?? unique(operand);
  distinctValues.set(operand, values);
  return values;
}

function inList({ operator, operand }: Fact): Predicate {
  const values = valuesIn(operand);
  if (OPERATORS[operator].wantsListed) {
    if (isUserValue(operand)) return is(`one of ${describeValue(operand)}`);
    if (values.length === 0) return ['is in an empty list', 'has any value'];
    return is(listOf(values, 'or', describeValue));
  }
  const items = isUserValue(operand)
    ? `all of ${describeValue(operand)}`
    : listOf(values, 'and', describeValue);
  return [`includes ${items}`, `does not include ${items}`];
}

function withinBound({ operator, operand }: Fact): Predicate {
  const { side, inclusive } = OPERATORS[operator].order!;
  const bound = describeValue(operand);
  if (!Number.isNaN(instantOf(operand))) {
    return is(`${inclusive ? 'on or ' : ''}${side < 0 ? 'before' : 'after'} ${bound}`);
  }
  if (inclusive) return is(`${side < 0 ? 'at most' : 'at least'} ${bound}`);
  return is(`${side < 0 ? 'less than' : 'more than'} ${bound}`);
}

/** The words for each sort of operand in the core's table of operators. */
const PREDICATES: Readonly<Record<keyof Operands, (fact: Fact) => Predicate>> = {
  value: inList,
  list: inList,
  bound: withinBound,
  count: ({ operand }) => has(`${String(operand)} ${operand === 1 ? 'item' : 'items'}`),
  flag: ({ operand }) => (operand ? ['is present', 'is missing'] : ['is missing', 'is present']),
  text: ({ operand }) => is(`${describeValue(operand)} in any letter case`),
  pattern: ({ operand }) => [`matches ${String(operand)}`, `does not match ${String(operand)}`],
  condition({ operand }) {
    const item = `item where ${describeClauses(undefined, operand as Clause[])}`;
    return [`has an ${item}`, `has no ${item}`];
  },
};

export function describeFact(labels: Labels, fact: Fact): string {
  const [holds, fails] = PREDICATES[OPERATORS[fact.operator].takes](fact);
  return `${describePath(labels, fact.path)} ${fact.negated ? fails : holds}`;
}

function describeClauses(labels: Labels, clauses: readonly Clause[]): string {
  return clauses.map((clause) => describeFact(labels, factOf(clause))).join(' and ');
}

export function describeAlternatives(labels: Labels, alternatives: Alternatives): string {
  return listOf(alternatives, 'or', (clauses) => describeClauses(labels, clauses));
}
