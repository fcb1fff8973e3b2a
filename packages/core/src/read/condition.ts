import type { Clause } from '../model.ts';
import type { UserValue } from '../types/definition.ts';
import { type Bag, isObject, isPlain, isScalar, jsonForm } from '../values.ts';
import { attempt, expected, fail, readList, readPath, readText, unknownName } from './input.ts';

const MAX_DEPTH = 10;
const OPERATORS =
  '$eq $ne $lt $lte $gt $gte $in $nin $all $size $regex $options $elemMatch $exists $sameText'.split(
    ' ',
  );

export function isUserValue(value: unknown): value is UserValue {
  return isObject(value) && '$user' in value;
}

/** Checks a rule's `when`, and flattens it to clauses that must all hold. */
export function readCondition(at: string, value: unknown, denies: boolean, depth = 1): Clause[] {
  if (depth > MAX_DEPTH) fail(at, 'the condition is over the limit of 10 levels of nesting.');
  const entries = entriesOf(at, value);
  if (depth > 1 && entries.every(([key]) => key[0] === '$')) {
    return readOperators(at, '', value, denies, depth);
  }
  return entries.flatMap(([key, test]) => {
    const here = `${at}.${key}`;
    if (key[0] === '$') {
      fail(here, `${key} is not supported here. Name fields, with one rule for each alternative.`);
    }
    const operators = isPlain(test) && !isUserValue(test) ? test : { $eq: test };
    return readOperators(here, readPath(here, key), operators, denies, depth);
  });
}

// An empty object is what JSON leaves of a RegExp or of an `undefined` value.
function entriesOf(at: string, value: unknown): [string, unknown][] {
  const entries = isPlain(value) ? Object.entries(value) : [];
  return entries.length > 0 ? entries : expected(at, 'at least one test', value);
}

function readOperators(
  at: string,
  path: string,
  operators: unknown,
  denies: boolean,
  depth: number,
): Clause[] {
  const { $regex, $options } = operators as Bag;
  const entries = entriesOf(at, operators);

  function readOperand(operator: string, value: unknown): unknown {
    const here = `${at}.${operator}`;
    switch (operator) {
      case '$eq':
      case '$ne':
        return [readValue(here, value)];
      case '$in':
      case '$nin':
      case '$all':
        if (Array.isArray(value)) return readList(here, value, readValue);
        return isUserValue(value) ? readValue(here, value) : expected(here, 'a list', value);
      case '$lt':
      case '$lte':
      case '$gt':
      case '$gte':
        return value === null || typeof value === 'boolean'
          ? expected(here, 'a number, text or date', value)
          : readValue(here, value);
      case '$size':
        return Number.isInteger(value) ? value : expected(here, 'a whole number', value);
      case '$regex':
        if (/[^imsu]/.test(($options ?? '') as string)) {
          expected(`${at}.$options`, 'flags from i, m, s and u', $options);
        }
        if (typeof value !== 'string') expected(here, 'a pattern as text', value);
        return attempt(here, 'not a pattern', () => new RegExp(value, ($options ?? '') as string));
      case '$elemMatch':
        return readCondition(here, value, denies, depth + 1);
      case '$exists':
        return value === !denies
          ? value
          : fail(here, `must be ${!denies} here, as a field may be unloaded. Compare with null.`);
      case '$sameText':
        return entries.length === 1
          ? readText(here, value).trim().toLowerCase()
          : fail(here, 'must be the only operator on its field.');
      case '$options':
        return fail(here, 'needs $regex.');
      default:
        return fail(
          at,
          operator[0] === '$'
            ? unknownName('operator', operator, OPERATORS)
            : `write a nested field as a dotted path: "${path}.${operator}".`,
        );
    }
  }

  return entries
    .filter(([operator]) => operator !== '$options' || $regex === undefined)
    .map(([operator, value]) => ({ path, operator, operand: readOperand(operator, value) }));
}

function readValue(at: string, value: unknown): unknown {
  if (isUserValue(value) && Object.keys(value).length === 1) {
    return { $user: readPath(at, value.$user) };
  }
  const json = jsonForm(value);
  return json === null || isScalar(json)
    ? json
    : expected(
        at,
        'text, a number, a boolean, a date, null or user(); for a RegExp, $regex',
        value,
      );
}
