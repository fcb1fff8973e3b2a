import { append, type Clause } from '@rolecall/core/internal';
import { type Fact, factOf, implies, isChoice, signedKey } from './facts.ts';

/** Facts that all hold. With none, it is true of every record. */
export interface Condition {
  readonly facts: readonly Fact[];
  readonly key: string;
}

export const ALWAYS: Condition = { facts: [], key: '' };

const conditions = new WeakMap<readonly Clause[], Condition>();

export function conditionOf(when: readonly Clause[] | undefined): Condition {
  if (!when?.length) return ALWAYS;
  let condition = conditions.get(when);
  if (!condition) {
    const facts = when.map(factOf);
    condition = { facts, key: [...new Set(facts.map(signedKey))].sort().join('&') };
    conditions.set(when, condition);
  }
  return condition;
}

export function proves({ facts }: Condition, wanted: Fact): boolean {
  return facts.some((given) => implies(given, wanted));
}

/** Whether every record that meets `narrow` provably meets `wide`. */
export function liesWithin(narrow: Condition, wide: Condition): boolean {
  return wide.facts.every((fact) => proves(narrow, fact));
}

/** The same alternatives without repeats, and with "status is a" and "status is b" as one. */
export function simplify(alternatives: readonly Condition[]): Condition[] {
  const alike = new Map<string, Condition[]>();
  for (const condition of alternatives) {
    const { facts, key } = condition;
    const isOneChoice = facts.length === 1 && isChoice(facts[0]!);
    append(alike, isOneChoice ? `in ${facts[0]!.path}` : key, condition);
  }
  return [...alike.values()].map((set) => {
    const first = set[0]!;
    if (set.every(({ key }) => key === first.key)) return first;
    const operand = set.flatMap(({ facts }) => facts[0]!.operand as unknown[]);
    return conditionOf([{ path: first.facts[0]!.path, operator: '$in', operand }]);
  });
}

// Conditions that differ are compared in pairs. Past this many pairs a proof is given up, which keeps
// the time linear and errs on the side of reporting a change.
const MAX_STEPS = 100_000;

/** The pairs that one proof may still compare. */
export class Budget {
  #steps = MAX_STEPS;

  /** Whether some item passes the test before the steps run out. */
  some<Item>(items: readonly Item[], test: (item: Item) => boolean): boolean {
    for (const item of items) {
      if (this.#steps-- <= 0) return false;
      if (test(item)) return true;
    }
    return false;
  }
}
