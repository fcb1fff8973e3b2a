// CASL has one ranked list of rules, where a user may have several that are each judged alone.
import { OPERATORS } from '../conditions/operators.ts';
import type { ActionCheck } from '../decide/action-check.ts';
import { type ActiveRule, type Branch, isGrant, type Reach } from '../decide/check.ts';
import { lineageOf } from '../fields.ts';
import type { Alternatives, Clause } from '../model.ts';
import { combinations, countCombinations, unique } from '../objects.ts';

/** Folding a denial multiplies a group's grants. Past this many ways for each, it is left as it is. */
const MAX_WAYS = 16;

/** A rule with the clauses that it has in the one list. Its `test` is not kept up. */
export type ListedRule = Omit<ActiveRule, 'test'>;

/**
 * The rules of one action as one list, the highest first. In it a denial reaches the grants of every
 * group beneath, so denials are taken out of the groups. Where one must stay, the list allows less.
 */
export function asOneList(check: ActionCheck): readonly ListedRule[] {
  const { limits, branches } = check.rules;
  const granting = branches.filter(({ rules }) => rules.every(isGrant));
  const denying = branches.filter((branch) => !granting.includes(branch));
  // The denials of one group can simply go last, where they reach nobody else's grants.
  if (denying.length <= 1) {
    const last = denying.flatMap(({ rules, reach }) => confined(rules, reach, isGrant));
    return [...limits, ...merged(granting), ...last];
  }

  const isFieldDenial = (rule: ListedRule): boolean => rule.denies && !!rule.fields;
  const fieldDenials = branches.flatMap(({ rules }) => rules.filter(isFieldDenial));
  const rest = branches.map(({ rules, reach }) => ({
    rules: rules.filter((rule) => !isFieldDenial(rule)),
    reach,
  }));
  if (fieldDenials.length === 0) return [...limits, ...merged(rest)];

  // A field that any group denies is denied to all, and granted again above for whoever may have it.
  const regrants = unique(check.named.flatMap(lineageOf)).flatMap((field) =>
    merged(check.rulesOn(field).branches).map((rule) =>
      isGrant(rule) ? { ...rule, fields: [field] } : rule,
    ),
  );
  const denials = fieldDenials.map((rule) => ({ ...rule, when: undefined }));
  return [...limits, ...regrants, ...denials, ...merged(rest)];
}

/** The rules of several groups as one list. Each denial is taken to be of whole records. */
function merged(branches: readonly Branch[]): ListedRule[] {
  const lists = branches.map(({ rules, reach }) => confined(folded(rules), reach));
  const deniesSingleValues = (rule: ListedRule): boolean => rule.denies && !isOnLists(rule);
  // The groups whose denials would cost the others most go last.
  const harm = (rules: readonly ListedRule[]): number => {
    if (rules.every(isGrant)) return 0;
    return rules.some(deniesSingleValues) ? 2 : 1;
  };
  return lists.sort((a, b) => harm(a) - harm(b)).flat();
}

/** A group's rules, with each denial that can be reversed turned into a condition on its grants. */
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
    const escape = when.map((clause) => ({ ...clause, negated: !clause.negated }));
    const canFold =
      when.every(({ operator }) => OPERATORS[operator].opposite) &&
      countCombinations([...escapes, escape]) <= MAX_WAYS;
    if (canFold) {
      escapes.push(escape);
      // The reverse of a bound is right only for a single value.
      const bounds = when.filter(({ operator }) => OPERATORS[operator].order);
      result.push(...bounds.map(({ path }) => denialOfLists(rule, path)));
    } else {
      result.push(rule);
    }
  }
  // Denials with no grant beneath them have nothing of their own group's to deny.
  return result.slice(0, result.findLastIndex(isGrant) + 1);
}

/** A group's rules, with those that `needsPlace` limited to the places where the group is held. */
function confined(
  rules: readonly ListedRule[],
  reach: Reach | undefined,
  needsPlace: (rule: ListedRule) => boolean = () => true,
): readonly ListedRule[] {
  const [first] = rules;
  if (!reach || !first) return rules;
  const places = reach.places.map(({ when = [] }) => when);
  const isOnStrays = ({ operator }: Clause): boolean => operator === '$strays';
  const listed = joinPlaces(places.map((clauses) => clauses.filter((own) => !isOnStrays(own))));
  const inPlaces = (rule: ListedRule): ListedRule[] =>
    listed.map((place) => ({ ...rule, when: [...(rule.when ?? []), ...place] }));

  // "Every item of a list is in the place" can be said only as a denial. That is exact for one
  // membership; with more, a record whose field is a list is left out.
  const strays = new Map(
    places
      .flat()
      .filter(isOnStrays)
      .map(({ path, operand }) => [path, operand]),
  );
  const denials = [...strays].map(([path, ids]) =>
    denialOfLists(first, path, places.length === 1 ? ids : []),
  );
  return [...denials, ...rules.flatMap((rule) => (needsPlace(rule) ? inPlaces(rule) : rule))];
}

/** A denial, beside some rule, of the records that hold a list at a path, unless it is within `spared`. */
function denialOfLists(beside: ListedRule, path: string, spared: unknown = []): ListedRule {
  const { subject, actions, source, group } = beside;
  const when: Clause[] = [{ path, operator: '$strays', operand: spared }];
  return { subject, actions, source, group, denies: true, when };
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
