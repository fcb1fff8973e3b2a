import { PUBLIC_OPERATORS } from '../conditions/operators.ts';
import { mayBeDevelopment } from '../environment.ts';
import { fail, show } from './input.ts';

/** What to write instead. It is for whoever writes the condition, so production builds leave it out. */
const ADVICE = {
  list: 'Use a list.',
  bound: 'Use a number, text or date, with a date as 2026-03-04 or 2026-03-04T21:00Z.',
  count: 'Use a whole number.',
  flag: 'It must be true in a grant or under "unless", and false in a denial, as an absent field may just not be loaded. Compare with null.',
  text: 'Use text that is not blank, and no other operator on the field.',
  pattern: 'Use a valid pattern as text, with no back-reference, and $options from i, m, s and u.',
  listAsValue: 'Use $in for any of its items, or $all for all.',
  value: 'Use text, a number, a boolean, a date, null or user(). Write a RegExp with $regex.',
  secondText: 'A denial can hold one, and no more.',
  textInItem: 'A denial can hold one only outside $elemMatch.',
  noConditions: 'List at least one condition.',
  noTests: 'A condition needs at least one test.',
  noField: 'Name a field, or use $and, $or or "unless".',
  loneOptions: 'It needs $regex.',
  nestedField: 'Write a nested field as a dotted path, such as "address.city".',
};

type Fault = keyof typeof ADVICE | 'operator';

function adviceOn(fault: Fault, at: string): string {
  if (fault !== 'operator') return ADVICE[fault];
  const valid = Object.keys(PUBLIC_OPERATORS).join(', ');
  return `There is no operator ${at.split('.').at(-1)}. Valid: ${valid}.`;
}

/** Fails on a part of a condition that cannot be used. */
export function refuse(at: string, value: unknown, fault: Fault): never {
  const advice =
    mayBeDevelopment && process.env.NODE_ENV !== 'production' ? ` ${adviceOn(fault, at)}` : '';
  return fail(at, `${show(value)} is not supported here.${advice}`);
}
