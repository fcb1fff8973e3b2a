// What a value is, and how two compare. Conditions, scopes, writes and forms all come here.
import { type Bag, isObject, isPlain } from '../objects.ts';
import { instantOf, isInstant } from './instants.ts';
import { compareNumbers, isNumeric } from './numbers.ts';
import type { Outcome } from './outcome.ts';

/** A value as JSON holds it. `null` is a value: "none". */
export type Scalar = string | number | boolean | null;

/** How a value is compared when it is the operand. Ids are text or whole numbers. */
export type Kind = 'none' | 'boolean' | 'number' | 'instant' | 'text';

const BOOLEANS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);
/** Such as `$1,000.00`, which Postgres gives for money, or `500,00 €`. Not the version `1.3.0`. */
const FORMATTED_NUMBER = /^(?!.*\.\d{1,2}\.)-?[\s\p{Sc}]*\d[\d\s.,%\p{Sc}]*$/u;
const MONGO_WRAPPER = /^\$(number[A-Z]\w+|oid|date)$/;

/**
 * A value in its JSON form: a date, a Decimal or an ObjectId gives its text, and a bigint too if a
 * number would lose digits. `undefined` for a list, a record, `NaN` and an invalid date.
 */
export function scalarOf(value: unknown): Scalar | undefined {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  if (typeof value === 'bigint') {
    return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  }
  if (!isObject(value)) return undefined;
  const inner = unwrap(value);
  // An invalid date gives `null`, which must not pass for "none".
  return typeof inner === 'object' ? undefined : scalarOf(inner);
}

function unwrap(value: Bag): unknown {
  const json: unknown = typeof value.toJSON === 'function' ? value.toJSON() : value;
  if (isPlain(json)) {
    const keys = Object.keys(json);
    return keys.length === 1 && MONGO_WRAPPER.test(keys[0]!) ? json[keys[0]!] : undefined;
  }
  if (json !== value) return json;
  // Some classes of numbers have no `toJSON`. Bytes print as digits too, and are no number.
  const text: unknown =
    ArrayBuffer.isView(value) || (value as { toString?(): unknown }).toString?.();
  return isNumeric(text) ? text : undefined;
}

export function kindOf(value: Scalar): Kind {
  if (value === null) return 'none';
  if (typeof value !== 'string') return typeof value as 'boolean' | 'number';
  return isInstant(value) ? 'instant' : 'text';
}

/** Whether a record's value is the operand, in any spelling that the operand's kind allows. */
export function equals(given: unknown, operand: Scalar): Outcome {
  const value = scalarOf(given);
  if (value === operand) return true;
  if (value === undefined) return operand === null && isRecordLike(given) ? false : undefined;
  if (value === null || operand === null) return false;
  if (typeof operand === 'boolean') {
    const meant = BOOLEANS.get(String(value).toLowerCase());
    return meant === undefined ? undefined : meant === operand;
  }
  if (typeof value === 'boolean') return undefined;
  if (typeof operand === 'number') {
    if (isCleanNumber(value)) return compareNumbers(value, operand) === 0;
    // A word is not that number. "007", "1,000", "true" or a blank could be meant as it.
    const text = String(value).toLowerCase();
    return /\p{L}/u.test(text) && !BOOLEANS.has(text) ? false : undefined;
  }
  if (isInstant(operand)) {
    return isInstant(value) ? instantOf(value) === instantOf(operand) : undefined;
  }
  // Two texts are equal only to the letter.
  if (typeof given === 'string') return false;
  // A number past the safe range has lost digits, and could be somebody else's id.
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) return undefined;
  return isCleanNumber(value) && isCleanNumber(operand) && compareNumbers(value, operand) === 0;
}

/** Whether a value is an object other than an invalid date. */
function isRecordLike(value: unknown): boolean {
  return isObject(value) && unwrap(value) !== null;
}

/** Text with a leading zero is a code, such as a postcode, more often than a number. */
function isCleanNumber(value: Scalar): boolean {
  return isNumeric(value) && !/^[+-]?0\d/.test(String(value));
}

/** Whether two values are one and the same, in whatever spellings. */
export function isSameValue(first: unknown, second: unknown): boolean {
  const [a, b] = [scalarOf(first), scalarOf(second)];
  return a !== undefined && b !== undefined && !!(equals(first, b) || equals(second, a));
}

/**
 * A function that is below, at or above zero as a value is less than, equal to or more than the
 * bound. It is `NaN` for a value of another kind.
 */
export function comparedWith(bound: string | number): (value: Scalar | undefined) => number {
  if (isNumeric(bound)) {
    return (value) => (isNumeric(value) ? compareNumbers(value, bound) : Number.NaN);
  }
  const instant = instantOf(bound);
  if (!Number.isNaN(instant)) return (value) => instantOf(value) - instant;
  const text = String(bound);
  // Beside an instant, only a month such as 2026-03 has an order.
  const month = instantOf(`${text}-01`);
  return (value) => {
    if (!isWords(value)) return instantOf(value) - month;
    return Number(value > text) - Number(value < text);
  };
}

/** By the alphabet, "$10,000" would be under "$500", and every date after a blank. */
function isWords(value: unknown): value is string {
  if (typeof value !== 'string') return false;
  return !isNumeric(value) && !FORMATTED_NUMBER.test(value) && !isInstant(value);
}

/** An id as text. `undefined` for what is not text, a whole number, a bigint or an ObjectId. */
export function idOf(given: unknown): string | undefined {
  const value = scalarOf(given);
  if (typeof value === 'string') return value.trim() || undefined;
  return Number.isSafeInteger(value) ? String(value) : undefined;
}
