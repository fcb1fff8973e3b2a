import type { Clause, Rule } from '@rolecall/core/internal';
import { type Fact, factOf, implies, isImpossible, opposite, signedKey } from './facts.ts';

/** Facts that all hold. With none, it is true of every record. */
export interface Condition {
  readonly facts: readonly Fact[];
  readonly key: string;
}

/** Grants that stand beneath the same denials. */
export interface Tier {
  readonly grants: readonly Condition[];
  /** A record gets past a denial only where one of its facts is known to be false. */
  readonly except: readonly Condition[];
}

/** The records that a list of rules allows: those of any of its tiers. */
export type Reach = readonly Tier[];

/** What `reachOf` needs of a rule. */
export type Ruling = Pick<Rule, 'denies' | 'when'>;

// Conditions that differ are compared in pairs. Past this many pairs the proof is given up, which
// keeps the time linear and errs on the side of reporting a change.
const MAX_STEPS = 100_000;

const ALWAYS: Condition = { facts: [], key: '' };
const conditions = new WeakMap<readonly Clause[], Condition>();

function conditionOf(when: readonly Clause[] | undefined): Condition {
  if (!when?.length) return ALWAYS;
  let condition = conditions.get(when);
  if (!condition) {
    const facts = when.map(factOf);
    condition = { facts, key: [...new Set(facts.map(signedKey))].sort().join('&') };
    conditions.set(when, condition);
  }
  return condition;
}

/** The reach of rules that are given the highest first. */
export function reachOf(rules: readonly Ruling[]): Reach {
  const tiers: Tier[] = [];
  const denials: Condition[] = [];
  let grants: Condition[] = [];
  function close(): void {
    if (grants.length === 0) return;
    const except = simplify(denials);
    const live = simplify(grants).filter(isLive(except));
    if (live.length > 0) tiers.push({ grants: live, except });
    grants = [];
  }
  for (const { denies, when } of rules) {
    const condition = conditionOf(when);
    if (denies) close();
    if (condition === ALWAYS) {
      grants = denies ? [] : [ALWAYS];
      break;
    }
    (denies ? denials : grants).push(condition);
  }
  close();
  return tiers.filter((tier, index) => !isCoveredBy(tier, tiers.slice(index + 1)));
}

function isCoveredBy(tier: Tier, others: Reach): boolean {
  return others.length > 0 && covers(others, [tier]);
}

/** Drops repeats, and joins "status is a" with "status is b". */
function simplify(alternatives: readonly Condition[]): Condition[] {
  const sets = new Map<string, Condition[]>();
  for (const condition of alternatives) {
    const [fact, second] = condition.facts;
    const joins = fact?.operator === '$in' && !second && !fact.negated && !fact.list?.users;
    const key = joins ? `in ${fact.path}` : condition.key;
    const set = sets.get(key);
    if (!set) sets.set(key, [condition]);
    else if (joins) set.push(condition);
  }
  return [...sets.values()].map((set) => {
    if (set.length === 1) return set[0] as Condition;
    const facts = set.flatMap((condition) => condition.facts);
    const operand = facts.flatMap((fact) => fact.operand as unknown[]);
    return conditionOf([{ path: facts[0]?.path ?? '', operator: '$in', operand }]);
  });
}

/** A test for whether a grant might still allow some record beneath these denials. */
function isLive(except: readonly Condition[]): (grant: Condition) => boolean {
  const keys = new Set(except.map(({ key }) => key));
  let steps = MAX_STEPS;
  return (grant) =>
    !keys.has(grant.key) &&
    !grant.facts.some((fact) => isImpossible(fact) || proves(grant, opposite(fact))) &&
    ((steps -= except.length) < 0 ||
      !except.some(({ facts }) => facts.every((fact) => cannotBeFalse(grant, fact))));
}

function proves({ facts }: Condition, wanted: Fact): boolean {
  return facts.some((given) => implies(given, wanted));
}

function cannotBeFalse(grant: Condition, fact: Fact): boolean {
  return proves(grant, fact) || isImpossible(opposite(fact));
}

/** Whether every record is allowed. */
export function isEverything(reach: Reach): boolean {
  return reach.some(({ grants, except }) => except.length === 0 && grants[0] === ALWAYS);
}

/** Whether `outer` provably allows every record that `inner` does. `false` may mean "not proven". */
export function covers(outer: Reach, inner: Reach): boolean {
  let steps = MAX_STEPS;
  const search = (list: readonly Condition[], test: (one: Condition) => boolean): boolean =>
    list.some((one) => steps-- > 0 && test(one));

  return inner.every((tier) => {
    const ownDenials = new Set(tier.except.map(({ key }) => key));
    const candidates = outer.map(({ grants, except }) => ({
      grants,
      keys: new Set(grants.map(({ key }) => key)),
      otherDenials: except.filter(({ key }) => !ownDenials.has(key)),
    }));
    return tier.grants.every((grant) => {
      const getsPast = (denial: Condition): boolean =>
        steps-- > 0 &&
        (denial.facts.some((fact) => proves(grant, opposite(fact))) ||
          search(tier.except, (own) =>
            own.facts.every(
              (fact) =>
                cannotBeFalse(grant, fact) ||
                denial.facts.some((other) => implies(opposite(fact), opposite(other))),
            ),
          ));
      return candidates.some(
        ({ grants, keys, otherDenials }) =>
          (keys.has('') ||
            keys.has(grant.key) ||
            search(grants, ({ facts }) => facts.every((fact) => proves(grant, fact)))) &&
          otherDenials.every(getsPast),
      );
    });
  });
}
