import { type Clause, isUserValue, words } from '@rolecall/core/internal';
import { type Access, isNone } from '../analyse/access.ts';
import { type Fact, factOf, opposite } from '../analyse/facts.ts';
import type { Condition, Reach, Tier } from '../analyse/reach.ts';
import { listOf, MAX_LISTED, quote } from './text.ts';

export const ALL_RECORDS = 'all records';
export const NO_ACCESS = 'no access';

const ORDERS: Record<string, string> = {
  $lt: 'less than',
  $lte: 'at most',
  $gt: 'more than',
  $gte: 'at least',
};
const DATE_ORDERS: Record<string, string> = {
  $lt: 'before',
  $lte: 'on or before',
  $gt: 'after',
  $gte: 'on or after',
};

/** Which records, as a phrase: "all records", "only where status is “draft”", "no access". */
export function describeAccess(access: Access): string {
  if (isNone(access)) return NO_ACCESS;
  if (access.records.length === 0) return 'no records, though the section shows';
  const phrases = access.records.map(describeTier);
  return phrases
    .map((text, index) => (index > 0 ? text.replace(/^only /, '') : text))
    .join('; and ');
}

function describeTier({ grants, except }: Tier): string {
  // "Except where the id is not one of these" reads better as "only where the id is one of these".
  const isLimit = ({ facts }: Condition): boolean => facts.length === 1 && !!facts[0]?.negated;
  const limits = except.filter(isLimit).flatMap(({ facts }) => facts.map(opposite));
  const denials = except.filter((denial) => !isLimit(denial));
  const only = [
    grants[0]?.facts.length ? `only ${anyOf(grants)}` : '',
    limits.length > 0 ? `only where ${listOf(limits, 'and', describeFact)}` : '',
  ].filter(Boolean);
  const start = only.join(', and ') || ALL_RECORDS;
  return denials.length > 0
    ? `${start}${only.length > 0 ? ',' : ''} except ${anyOf(denials)}`
    : start;
}

function anyOf(conditions: readonly Condition[]): string {
  return listOf(conditions, 'or', ({ facts }) => `where ${facts.map(describeFact).join(' and ')}`);
}

/** `fundingSource.fundingType` is "the funding source’s funding type". */
function describePath(path: string): string {
  if (path === '') return 'it';
  const steps = path.split('.').map(words);
  return steps.length > 1 ? `the ${steps.join('’s ')}` : (steps[0] as string);
}

function describeValue(value: unknown): string {
  if (isUserValue(value)) return `the user’s ${words(value.$user)}`;
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value !== 'string') return value === null ? 'empty' : JSON.stringify(value);
  return quote(value.length > 60 ? `${value.slice(0, 60)}…` : value);
}

const shownValues = new WeakMap<object, unknown[]>();

/** The values of a list, with an id that stands there as text and as a number given once. */
function valuesOf(operand: readonly unknown[]): unknown[] {
  let values = shownValues.get(operand);
  if (!values) {
    const all = new Set(operand);
    values = [...all].filter((value) => typeof value !== 'number' || !all.has(String(value)));
    shownValues.set(operand, values);
  }
  return values;
}

function describeFact({ path, operator, operand, negated }: Fact): string {
  const name = describePath(path);
  const is = negated ? 'is not' : 'is';
  switch (operator) {
    case '$in': {
      if (!Array.isArray(operand)) return `${name} ${is} one of ${describeValue(operand)}`;
      if (operand.length === 0)
        return `${name} ${negated ? 'has any value' : 'is in an empty list'}`;
      return `${name} ${is} ${listOf(valuesOf(operand), 'or', describeValue)}`;
    }
    case '$all':
      return Array.isArray(operand)
        ? `${name} includes ${listOf(operand, 'and', describeValue) || 'anything'}`
        : `${name} includes all of ${describeValue(operand)}`;
    case '$strays':
      return `${name} lists ${negated ? 'no others' : 'others too'}`;
    case '$size':
      return `${name} has ${String(operand)} ${operand === 1 ? 'item' : 'items'}`;
    case '$regex':
      return `${name} matches ${String(operand)}`;
    case '$exists':
      return `${name} is ${operand ? 'present' : 'missing'}`;
    case '$sameText':
      return `${name} is ${describeValue(operand)} in any letter case`;
    case '$elemMatch':
      return `${name} has an item where ${describeClauses(operand as Clause[])}`;
    default: {
      const isDate = typeof operand === 'string' && /^\d{4}-\d\d-\d\d/.test(operand);
      return `${name} is ${(isDate ? DATE_ORDERS : ORDERS)[operator]} ${describeValue(operand)}`;
    }
  }
}

export function describeClauses(clauses: readonly Clause[]): string {
  return clauses.map(factOf).map(describeFact).join(' and ');
}

/** Sentences on what was put into and taken out of lists that are too long to be given in full. */
export function describeLongLists(before: Reach, after: Reach): string[] {
  const old = listFactsOf(before);
  return [...listFactsOf(after)].flatMap(([key, { path, list }]) => {
    const [from, to] = [old.get(key)?.list?.constants, list?.constants];
    if (!from || !to || Math.max(from.size, to.size) <= MAX_LISTED) return [];
    const edits = [
      ['Added to', missingFrom(from, to)],
      ['Removed from', missingFrom(to, from)],
    ] as const;
    return edits
      .filter(([, values]) => values.length > 0)
      .map(([verb, values]) => {
        return `${verb} the list for ${describePath(path)}: ${listOf(values, 'and', describeValue)}.`;
      });
  });
}

function listFactsOf(reach: Reach): Map<string, Fact> {
  const facts = reach
    .flatMap(({ grants, except }) => [...grants, ...except])
    .flatMap((condition) => condition.facts.filter(({ list }) => list));
  return new Map(facts.map((fact) => [`${fact.negated} ${fact.path}`, fact]));
}

type Constants = ReadonlyMap<string, unknown>;
const differences = new WeakMap<Constants, WeakMap<Constants, unknown[]>>();

function missingFrom(base: Constants, other: Constants): unknown[] {
  const known = differences.get(base) ?? new WeakMap<Constants, unknown[]>();
  const missing =
    known.get(other) ??
    valuesOf([...other.keys()].filter((key) => !base.has(key)).map((key) => other.get(key)));
  differences.set(base, known.set(other, missing));
  return missing;
}
