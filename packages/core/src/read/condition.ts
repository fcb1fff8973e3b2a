import type { Clause } from '../model.ts';
import type { UserValue } from '../types/definition.ts';
import { type Bag, isObject, isPlain, isScalar, jsonForm, spellings } from '../values.ts';
import { conditionHint } from './condition-hints.ts';
import { fail, readList, readPath, show } from './input.ts';

const MAX_DEPTH = 10;

export function isUserValue(value: unknown): value is UserValue {
  return isObject(value) && '$user' in value;
}

/** Checks a rule's `when`, and flattens it to clauses that must all hold. */
export function readCondition(at: string, value: unknown, denies: boolean, depth = 1): Clause[] {
  if (depth > MAX_DEPTH) fail(at, 'over the limit of 10 levels.');

  // CASL's form of a denial needs rules of its own for each `$sameText`, so it can hold only one.
  let texts = depth;

  function readOperators(here: string, path: string, operators: Bag): Clause[] {
    return entriesOf(here, operators)
      .filter(([operator]) => operator !== '$options' || !operators.$regex)
      .map(([operator, given]) => {
        const place = `${here}.${operator}`;
        if (denies && operator === '$sameText' && texts++ > 1) refuse(place, operator, given);
        const operand =
          operator === '$elemMatch'
            ? readCondition(place, given, denies, depth + 1)
            : readOperand(place, operator, operators, denies);
        // A denial of the id 42 must not miss "42".
        const widened = denies && /^\$(eq|in)/.test(operator) && Array.isArray(operand);
        return {
          path,
          operator,
          operand: widened ? spellings(operand) : (operand ?? refuse(place, operator, given)),
        };
      });
  }

  const entries = entriesOf(at, value);
  // Inside `$elemMatch`, operators may test the item itself.
  if (depth > 1 && entries.every(([key]) => key[0] === '$'))
    return readOperators(at, '', value as Bag);
  return entries.flatMap(([key, test]) => {
    const here = `${at}.${key}`;
    if (key[0] === '$') refuse(here, 'logic', key);
    const operators = isPlain(test) && !isUserValue(test) ? test : { $eq: test };
    return readOperators(here, readPath(here, key), operators);
  });
}

function refuse(at: string, topic: string, value: unknown): never {
  const hint = process.env.NODE_ENV === 'production' ? '' : ` ${conditionHint(topic)}`;
  return fail(at, `${show(value)} is not supported here.${hint}`);
}

// An empty object is what JSON leaves of a RegExp or of an `undefined` value.
function entriesOf(at: string, value: unknown): [string, unknown][] {
  const entries = isPlain(value) ? Object.entries(value) : [];
  return entries.length > 0 ? entries : refuse(at, 'tests', value);
}

/** The operand as a clause holds it, or nothing if the operator or its value is not supported. */
function readOperand(at: string, operator: string, operators: Bag, denies: boolean): unknown {
  const value = operators[operator];
  const isText = typeof value === 'string';
  switch (operator) {
    case '$eq':
    case '$ne':
      return [readValue(at, value)];
    case '$in':
    case '$nin':
    case '$all':
      return isUserValue(value)
        ? readValue(at, value)
        : value == null
          ? undefined
          : readList(at, value, readValue);
    case '$lt':
    case '$lte':
    case '$gt':
    case '$gte':
      return typeof value === 'boolean' ? undefined : readValue(at, value);
    case '$size':
      return Number.isInteger(value) ? value : undefined;
    case '$exists':
      return value === !denies ? value : undefined;
    case '$sameText':
      return (
        (isText && Object.keys(operators).length === 1 && value.trim().toLowerCase()) || undefined
      );
    case '$regex':
      return isText ? readPattern(value, operators.$options as string) : undefined;
    default:
      return undefined;
  }
}

function readPattern(source: string, flags = ''): RegExp | undefined {
  try {
    return /[^imsu]/.test(flags) ? undefined : new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

function readValue(at: string, value: unknown): unknown {
  if (isUserValue(value) && Object.keys(value).length === 1)
    return { $user: readPath(at, value.$user) };
  const json = jsonForm(value);
  return json === null || isScalar(json) ? json : refuse(at, 'value', value);
}
