// CASL has one ranked list of rules, where a user may have several that are each judged alone.
import { OPERATORS } from '../conditions/operators.ts';
import { type ActiveRule, type Branch, isGrant, type Rules } from '../decide/check.ts';
import type { Alternatives, Clause } from '../model.ts';
import { combinations, countCombinations } from '../objects.ts';
import { MAX_QUERIES } from './query.ts';

/** A rule with the clauses that it has in the one list. Its `test` is not kept up. */
export type ListedRule = Omit<ActiveRule, 'test'>;

/**
 * The rules of one action as one list, the highest first. It allows the same, unless a denial that
 * cannot be folded into its own group's grants stands above another group's. Then it allows less.
 */
export function asOneList({ limits, branches }: Rules): readonly ListedRule[] {
  const lists = branches.map((branch) => {
    const rules = branches.length > 1 ? folded(branch.rules) : branch.rules;
    return confined(rules, branch);
  });
  // A denial reaches every group beneath it, so the groups that have the most go last.
  const weight = (rules: readonly ListedRule[]): number =>
    rules.filter((rule) => rule.denies && !isOnLists(rule)).length + Number(!rules.every(isGrant));
  return [...limits, ...lists.sort((a, b) => weight(a) - weight(b)).flat()];
}

/** A group's rules, with its denials of whole records turned into conditions on its grants. */
function folded(rules: readonly ListedRule[]): ListedRule[] {
  const result: ListedRule[] = [];
  const escapes: Clause[][] = [];
  for (const rule of rules) {
    const { when = [] } = rule;
    if (isGrant(rule)) {
      const ways = combinations(escapes).map((escape) => [...when, ...escape]);
      result.push(...ways.map((clauses) => ({ ...rule, when: clauses })));
      continue;
    }
    // A record gets past a denial where any one of its clauses is false.
    const escape = when.map((clause) => ({
      ...clause,
      negated: !clause.negated,
      fromProfile: true,
    }));
    const canFold =
      !rule.fields &&
      when.every(({ operator }) => OPERATORS[operator].wantsListed !== undefined) &&
      countCombinations([...escapes, escape]) <= MAX_QUERIES;
    if (canFold) escapes.push(escape);
    else result.push(rule);
  }
  // Denials with no grant beneath them have nothing of their own group's to deny.
  return result.slice(0, result.findLastIndex(isGrant) + 1);
}

/** A group's rules, each limited to the places where the group is held. */
function confined(rules: readonly ListedRule[], { reach }: Branch): readonly ListedRule[] {
  const [first] = rules;
  if (!reach || !first) return rules;
  const places = reach.places.map(({ when = [] }) => when);
  const listed = joinPlaces(places.map((clauses) => clauses.filter(({ negated }) => !negated)));

  // "Every item of a list is in the place" can be said only as a denial. That is exact for one
  // membership; with more, a record whose field is a list is left out.
  const strays = new Map(places.flat().flatMap((own) => (own.negated ? [[own.path, own]] : [])));
  const denials = [...strays.values()].map(({ path, operator, operand }) => ({
    ...first,
    denies: true,
    fields: undefined,
    reason: undefined,
    when: [{ path, operator, operand: places.length === 1 ? operand : [] }],
  }));
  const inPlaces = (rule: ListedRule): ListedRule[] =>
    listed.map((place) => ({ ...rule, when: [...(rule.when ?? []), ...place] }));
  return [...denials, ...rules.flatMap(inPlaces)];
}

/** A thousand memberships that each list one project make one list, and not a thousand rules. */
function joinPlaces(places: Alternatives): Alternatives {
  const [first] = places[0]!;
  const areAlike = places.every((place) => place.length === 1 && place[0]!.path === first!.path);
  if (!areAlike) return places;
  return [[{ ...first!, operand: places.flatMap((place) => place[0]!.operand) }]];
}

/** Whether a denial bears only on records whose scope field is a list. */
export function isOnLists({ when }: ListedRule): boolean {
  return when?.[0]?.operator === '$strays';
}
