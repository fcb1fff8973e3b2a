import { isBound } from '../conditions/bind.ts';
import type { Operands } from '../conditions/operators.ts';
import { quickTest } from '../conditions/pattern.ts';
import type { Bag } from '../objects.ts';
import { isUserValue } from '../user.ts';
import { scalarOf } from '../values/values.ts';
import { readList, readPath } from './input.ts';
import { refuse } from './refuse.ts';

/** Where an operand stands. */
export interface Site {
  readonly at: string;
  /** The other operators on the same field. */
  readonly siblings: Bag;
  /** Whether a missing value makes the condition take effect, as it does in a denial. */
  readonly unknownApplies: boolean;
}

/** For each sort of operand, a function that checks one and gives it as a clause holds it. */
export const OPERAND_READERS: Readonly<
  Record<Exclude<keyof Operands, 'condition'>, (value: unknown, site: Site) => unknown>
> = {
  value: (value, { at }) => [readValue(at, value)],

  list(value, { at }) {
    if (isUserValue(value)) return readValue(at, value);
    return value == null ? refuse(at, value, 'list') : readList(at, value, readValue);
  },

  bound(value, { at }) {
    const bound = readValue(at, value);
    if (isUserValue(bound) || isBound(bound)) return bound;
    return refuse(at, value, 'bound');
  },

  count: (value, { at }) => (Number.isInteger(value) ? value : refuse(at, value, 'count')),

  flag(value, { at, unknownApplies }) {
    if (value === !unknownApplies) return value;
    return refuse(at, value, 'flag');
  },

  text(value, { at, siblings }) {
    const text = typeof value === 'string' && value.trim().toLowerCase();
    if (text && Object.keys(siblings).length === 1) return text;
    return refuse(at, value, 'text');
  },

  pattern(value, { at, siblings: { $options: flags = '' } }) {
    const pattern = toRegExp(value, flags as string);
    if (pattern && quickTest(pattern)) return pattern;
    return refuse(at, value, 'pattern');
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
  if (Array.isArray(value)) refuse(at, value, 'listAsValue');
  return refuse(at, value, 'value');
}
