import { type Clause, isUserValue, OPERATORS, toList } from '@rolecall/core/internal';
import { factOf, needsUser } from './facts.ts';
import { covers, type Ranking, type Reach, type Ruling, reachOf } from './reach.ts';

/** What some rules allow for one action, on one field or on the record as a whole. */
export interface Access {
  readonly records: Reach;
  /**
   * When "for some record?" is yes. That question passes over conditions, so it depends only on
   * which `user()` values the profile has, and it can be yes where no record is allowed.
   */
  readonly section: Reach;
}

/** The access that rules give, whatever their actions and fields. */
export function accessOf(rankings: readonly Ranking[]): Access {
  const sections = rankings.map(({ rules }) => ({ rules: rules.flatMap(forSection) }));
  return { records: reachOf(rankings), section: reachOf(sections) };
}

/** Whether `outer` provably says yes to every question that `inner` does. */
export function includes(outer: Access, inner: Access): boolean {
  return covers(outer.records, inner.records) && covers(outer.section, inner.section);
}

export function isNone({ section }: Access): boolean {
  return section.length === 0;
}

/** The same access, for records that are each in just one place. */
export function unshared({ records, section }: Access): Access {
  return { records: records.map((tier) => ({ ...tier, places: tier.places?.unshared })), section };
}

/**
 * A rule as "for some record?" sees it, as a condition on what the profile has. A grant counts if the
 * profile has every value that it needs. A denial counts only if each of its tests has lost a value.
 */
function forSection({ denies, when = [] }: Ruling): Ruling[] {
  const has = (need: string): Clause => ({ path: need, operator: '$eq', operand: [true] });
  const needs = when.map((clause) => needsOf(clause, denies));
  if (!denies) return [{ denies, when: needs.flat().map(has) }];
  if (needs.some((own) => own.length === 0)) return [];
  return [{ denies, when: needs.map((own) => ({ ...has(own.join()), negated: true })) }];
}

/** A name for each thing that a clause needs of the profile. */
function needsOf(clause: Clause, denies: boolean): string[] {
  if (!needsUser(clause)) return [];
  // A denial keeps those of an item's tests that it can. A grant, or `unless`, needs them all.
  if (OPERATORS[clause.operator].takes === 'condition') {
    return [`${denies && !clause.negated ? 'part' : 'all'} of ${factOf(clause).key}`];
  }
  const form = formNeededBy(clause);
  return toList<unknown>(clause.operand)
    .filter(isUserValue)
    .filter(({ $user }) => !($user === 'id' && form === 'value')) // Every profile has an id.
    .map(({ $user }) => JSON.stringify([form, $user]))
    .sort();
}

function formNeededBy({ operator, operand }: Clause): string {
  if (OPERATORS[operator].takes === 'bound') return 'bound';
  if (Array.isArray(operand)) return 'value';
  return operator === '$all' ? 'list with items' : 'list';
}
