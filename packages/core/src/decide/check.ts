import type { Rule } from '../model.ts';
import type { Test } from '../values/outcome.ts';
import { type Candidate, type Finder, finderOf } from './finder.ts';

/** A rule that is bound to a profile, with its condition compiled. */
export interface ActiveRule extends Rule {
  readonly test: Test | undefined;
  /** The group, as the profile holds it, through which the user has this rule. */
  readonly group: string | undefined;
}

/** The records that a group reaches, where it is held only in some places. */
export interface Reach {
  readonly scopes: readonly string[];
  readonly places: readonly Candidate[];
  readonly find: Finder<Candidate>;
}

/** Rules that are judged by themselves, the highest first. */
export interface Branch {
  readonly rules: readonly ActiveRule[];
  readonly reach?: Reach | undefined;
}

/** The rules that bear on a question. What no limit denies is allowed if any one branch allows it. */
export interface Rules {
  readonly limits: readonly ActiveRule[];
  readonly branches: readonly Branch[];
}

/** One (action, subject, field), compiled. */
export interface Check extends Rules {
  /** The rule that decides "for some record?". */
  readonly general: ActiveRule | undefined;
  /** The answer to "for some record?", which is the answer for every record unless `conditional`. */
  readonly allowed: boolean;
  readonly conditional: boolean;
  /** The rule that decides for a record. */
  readonly decidingRule: Finder<ActiveRule>;
}

export function keepRules({ limits, branches }: Rules, keep: (rule: ActiveRule) => boolean): Rules {
  return {
    limits: limits.filter(keep),
    branches: branches.map(({ rules, reach }) => ({ rules: rules.filter(keep), reach })),
  };
}

export function allRules({ limits, branches }: Rules): ActiveRule[] {
  return limits.concat(...branches.map((branch) => branch.rules));
}

export function isGrant(rule: Rule | undefined): boolean {
  return rule?.denies === false;
}

/** The rules down to the first with no condition, past which no record gets. */
function reachable(rules: readonly ActiveRule[]): readonly ActiveRule[] {
  const last = rules.findIndex((rule) => !rule.test);
  return last < 0 ? rules : rules.slice(0, last + 1);
}

export function compileCheck(given: Rules): Check {
  const limits = reachable(given.limits);
  const branches = given.branches.map(({ rules, reach }) => ({ rules: reachable(rules), reach }));

  // "For some record?" passes over denials of only some records.
  const generalIn = (rules: readonly ActiveRule[]): ActiveRule | undefined =>
    rules.find((rule) => isGrant(rule) || !rule.test);
  const generals = branches.map(({ rules }) => generalIn(rules));
  const general = generalIn(limits) ?? generals.find(isGrant) ?? generals.find(Boolean);

  const allowsAll = ({ rules, reach }: Branch): boolean =>
    !reach && rules.every(isGrant) && rules.some((rule) => !rule.test);
  const allowed = isGrant(general);
  const conditional = allowed && (limits.length > 0 || !branches.some(allowsAll));
  return {
    limits,
    branches,
    general,
    allowed,
    conditional,
    decidingRule: decider(limits, branches),
  };
}

/** Finds the limit that applies; else the grant of any branch; else the denial of one. */
function decider(
  limits: readonly ActiveRule[],
  branches: readonly Branch[],
  finder: typeof finderOf<ActiveRule> = finderOf,
  reaches = (reach: Reach, record: object): boolean => reach.find(record) !== undefined,
): Finder<ActiveRule> {
  const [only] = branches;
  if (branches.length === 1 && !only!.reach) return finder([...limits, ...only!.rules]);

  const findLimit = finder(limits);
  const finders = branches.map(({ rules, reach }) => ({ find: finder(rules), reach }));
  return (record) => {
    const limit = findLimit(record);
    if (limit) return limit;
    let denial: ActiveRule | undefined;
    for (const { find, reach } of finders) {
      const rule = !reach || reaches(reach, record) ? find(record) : undefined;
      if (isGrant(rule)) return rule;
      denial ??= rule;
    }
    return denial;
  };
}

export function allowsRecord(check: Check, record: object): boolean {
  return check.conditional ? isGrant(check.decidingRule(record)) : check.allowed;
}

/** The rule that would decide if each value that the record lacks turned out in the user's favour. */
export function hopefulRule({ limits, branches }: Check, draft: object): ActiveRule | undefined {
  const mayApply = ({ test, denies }: Candidate): boolean => !test || (test(draft) ?? !denies);
  const finder = (rules: readonly ActiveRule[]) => () => rules.find(mayApply);
  return decider(limits, branches, finder, ({ places }) => places.some(mayApply))(draft);
}
