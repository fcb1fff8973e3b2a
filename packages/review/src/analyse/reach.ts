import type { Rule } from '@rolecall/core/internal';
import {
  ALWAYS,
  Budget,
  type Condition,
  conditionOf,
  liesWithin,
  proves,
  simplify,
} from './conditions.ts';
import { type Fact, implies, isImpossible, opposite } from './facts.ts';
import { type Places, unionOf } from './places.ts';

/** Grants that stand beneath the same denials, in the same places. */
export interface Tier {
  readonly grants: readonly Condition[];
  /** A record gets past a denial only where one of its facts is known to be false. */
  readonly except: readonly Condition[];
  /** `undefined` is everywhere. */
  readonly places?: Places | undefined;
}

/** The records that some rules allow: those of any of the tiers. */
export type Reach = readonly Tier[];

/** What `reachOf` needs of a rule. */
export type Ruling = Pick<Rule, 'denies' | 'when'>;

/** Rules that are judged by themselves, the highest first, and where they hold. */
export interface Ranking {
  readonly rules: readonly Ruling[];
  readonly places?: Places | undefined;
}

const MAX_PRUNED = 20;

/** The records that any one of the rankings allows. */
export function reachOf(rankings: readonly Ranking[]): Reach {
  return withoutCovered(rankings.flatMap(tiersOf), (tier, others) => covers(others, [tier]));
}

function tiersOf({ rules, places }: Ranking): Tier[] {
  const tiers: Tier[] = [];
  const denials: Condition[] = [];
  let grants: Condition[] = [];
  function closeTier(): void {
    if (grants.length === 0) return;
    const except = simplify(denials);
    const live = withoutNarrower(liveGrants(simplify(grants), except));
    if (live.length > 0) tiers.push({ grants: live, except, places });
    grants = [];
  }
  for (const { denies, when } of rules) {
    const condition = conditionOf(when);
    if (denies) closeTier();
    // No record gets past a rule with no condition.
    if (condition === ALWAYS) {
      grants = denies ? [] : [ALWAYS];
      break;
    }
    (denies ? denials : grants).push(condition);
  }
  closeTier();
  return tiers;
}

/** The grants that might still allow some record beneath these denials. */
function liveGrants(grants: readonly Condition[], except: readonly Condition[]): Condition[] {
  const denied = new Set(except.map(({ key }) => key));
  const budget = new Budget();
  const contradictsItself = (grant: Condition): boolean =>
    grant.facts.some((fact) => isImpossible(fact) || proves(grant, opposite(fact)));
  const isOverruled = (grant: Condition): boolean =>
    denied.has(grant.key) ||
    budget.some(except, ({ facts }) => facts.every((fact) => cannotBeFalse(grant, fact)));
  return grants.filter((grant) => !contradictsItself(grant) && !isOverruled(grant));
}

/** Leaves out each grant that lies within another. That only shortens sentences, so a long list stays. */
function withoutNarrower(grants: Condition[]): Condition[] {
  if (grants.length > MAX_PRUNED) return grants;
  return withoutCovered(grants, (grant, others) => others.some((own) => liesWithin(grant, own)));
}

/** The items that those which remain do not cover. */
function withoutCovered<Item>(
  items: readonly Item[],
  isCovered: (item: Item, others: Item[]) => boolean,
): Item[] {
  const kept: Item[] = [];
  for (const [index, item] of items.entries()) {
    const others = [...kept, ...items.slice(index + 1)];
    if (others.length === 0 || !isCovered(item, others)) kept.push(item);
  }
  return kept;
}

function cannotBeFalse(grant: Condition, fact: Fact): boolean {
  return proves(grant, fact) || isImpossible(opposite(fact));
}

/** Whether every record is allowed. */
export function isEverything(reach: Reach): boolean {
  return reach.some(({ grants, except, places }) => {
    return grants[0] === ALWAYS && except.length === 0 && !places;
  });
}

/** Whether `outer` provably allows every record that `inner` does. `false` may mean "not proven". */
export function covers(outer: Reach, inner: Reach): boolean {
  const budget = new Budget();
  return inner.every((tier) => {
    const candidates = outer.map((own) => ({ own, allows: allowsAllOf(own, tier, budget) }));
    return tier.grants.every((grant) => {
      // Several groups may cover the grant, each in some of its places.
      const hosts = candidates.filter(({ allows }) => allows(grant));
      if (hosts.length === 0) return false;
      const places = unionOf(hosts.map(({ own }) => own.places));
      return !places || (!!tier.places && places.includes(tier.places));
    });
  });
}

/** A test for whether `outer` allows all that one grant of `inner` does, if places are left aside. */
function allowsAllOf(outer: Tier, inner: Tier, budget: Budget): (grant: Condition) => boolean {
  const granted = new Set(outer.grants.map(({ key }) => key));
  const shared = new Set(inner.except.map(({ key }) => key));
  const otherDenials = outer.except.filter(({ key }) => !shared.has(key));

  // A record that got past a denial with one test is known to fail that test.
  const spared = inner.except.flatMap(({ facts }) =>
    facts.length === 1 ? opposite(facts[0]!) : [],
  );

  const isKnown = (grant: Condition, fact: Fact): boolean =>
    proves(grant, fact) || budget.some(spared, (given) => implies(given, fact));

  const isGranted = (grant: Condition): boolean =>
    granted.has(grant.key) ||
    granted.has(ALWAYS.key) ||
    budget.some(outer.grants, ({ facts }) => facts.every((fact) => isKnown(grant, fact)));

  /** Whether each way past the denial `own` that the grant leaves open is a way past `other` too. */
  const leadsPast = (grant: Condition, own: Condition, other: Condition): boolean =>
    own.facts.every(
      (fact) =>
        cannotBeFalse(grant, fact) ||
        other.facts.some((wanted) => implies(opposite(fact), opposite(wanted))),
    );

  const getsPast = (grant: Condition, denial: Condition): boolean =>
    budget.some(denial.facts, (fact) => proves(grant, opposite(fact))) ||
    budget.some(inner.except, (own) => leadsPast(grant, own, denial));

  return (grant) => isGranted(grant) && otherDenials.every((denial) => getsPast(grant, denial));
}
