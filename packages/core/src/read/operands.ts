import { isBound } from '../conditions/bind.ts';
import type { Operands } from '../conditions/operators.ts';
import { quickTest } from '../conditions/pattern.ts';
import type { Bag } from '../objects.ts';
import { isUserValue } from '../user.ts';
import { scalarOf } from '../values/values.ts';
import { fail, readList, readPath, show } from './input.ts';

/** Where an operand stands. */
export interface Site {
  readonly at: string;
  /** The other operators on the same field. */
  readonly siblings: Bag;
  /** Whether a missing value makes the condition take effect, as it does in a denial. */
  readonly unknownApplies: boolean;
}

export function refuse(at: string, value: unknown, advice: string): never {
  return fail(at, `${show(value)} is not supported here. ${advice}`);
}

/** For each sort of operand, a function that checks one and gives it as a clause holds it. */
export const OPERAND_READERS: Readonly<
  Record<Exclude<keyof Operands, 'condition'>, (value: unknown, site: Site) => unknown>
> = {
  value: (value, { at }) => [readValue(at, value)],

  list(value, { at }) {
    if (isUserValue(value)) return readValue(at, value);
    return value == null ? refuse(at, value, 'Use a list.') : readList(at, value, readValue);
  },

  bound(value, { at }) {
    const bound = readValue(at, value);
    if (isUserValue(bound) || isBound(bound)) return bound;
    return refuse(
      at,
      value,
      'Use a number, text or date, with a date as 2026-03-04 or 2026-03-04T21:00Z.',
    );
  },

  count: (value, { at }) =>
    Number.isInteger(value) ? value : refuse(at, value, 'Use a whole number.'),

  flag(value, { at, unknownApplies }) {
    if (value === !unknownApplies) return value;
    return refuse(
      at,
      value,
      'It must be true in a grant or under "unless", and false in a denial, as an absent field may just not be loaded. Compare with null.',
    );
  },

  text(value, { at, siblings }) {
    const text = typeof value === 'string' && value.trim().toLowerCase();
    if (text && Object.keys(siblings).length === 1) return text;
    return refuse(at, value, 'Use text that is not blank, and no other operator on the field.');
  },

  pattern(value, { at, siblings: { $options: flags = '' } }) {
    const pattern = toRegExp(value, flags as string);
    if (pattern && quickTest(pattern)) return pattern;
    return refuse(
      at,
      value,
      'Use a valid pattern as text, with no back-reference, and $options from i, m, s and u.',
    );
  },
};

function toRegExp(source: unknown, flags: string): RegExp | undefined {
  try {
    return typeof source === 'string' && !/[^imsu]/.test(flags)
      ? new RegExp(source, flags)
      : undefined;
  } catch {
    return undefined;
  }
}

function readValue(at: string, value: unknown): unknown {
  if (isUserValue(value) && Object.keys(value).length === 1) {
    return { $user: readPath(at, value.$user) };
  }
  const scalar = scalarOf(value);
  if (scalar !== undefined) return scalar;
  if (Array.isArray(value)) refuse(at, value, 'Use $in for any of its items, or $all for all.');
  return refuse(
    at,
    value,
    'Use text, a number, a boolean, a date, null or user(). Write a RegExp with $regex.',
  );
}
