import { type Clause, isUserValue, type Rule, toList } from '@rolecall/core/internal';
import { factOf, needsUser } from './facts.ts';
import { covers, type Reach, type Ruling, reachOf } from './reach.ts';

/** What some rules allow for one action, on one field or on the record as a whole. */
export interface Access {
  readonly records: Reach;
  /**
   * When "for some record?" is yes. That question passes over conditions, so it depends only on
   * which `user()` values the profile has, and it can be yes where no record is allowed.
   */
  readonly section: Reach;
}

/** Stands for the question that names no field. */
export const WHOLE = '';
/** Stands for every field that is not listed; `address.*` does so beneath `address`. */
export const OTHER = '*';

/** Whether `outer` provably says yes to every question that `inner` does. */
export function includes(outer: Access, inner: Access): boolean {
  return covers(outer.records, inner.records) && covers(outer.section, inner.section);
}

export function isNone({ section }: Access): boolean {
  return section.length === 0;
}

/** The paths above a field, the nearest last, and the field itself. */
export function lineageOf(field: string): string[] {
  return field.split('.').map((_, index, steps) => steps.slice(0, index + 1).join('.'));
}

/** Fields that between them stand for every field: any other gets the answers of one of these. */
export function fieldsToAsk(declared: readonly string[], rules: readonly Rule[]): string[] {
  const named = rules.flatMap((rule) => rule.fields ?? []);
  const beneath = named.map((field) => `${field}.${OTHER}`);
  return [...new Set([WHOLE, ...[...declared, ...named].flatMap(lineageOf), ...beneath, OTHER])];
}

/** Looks up the access to each field. Fields that the same rules govern share one `Access`. */
export function accessByField(rules: readonly Rule[], action: string): (field: string) => Access {
  const own = rules.filter((rule) => rule.actions.includes(action));
  const general: number[] = [];
  const naming = new Map<string, number[]>();
  // A denial of `address.city` bears on `address` too.
  const above = new Map<string, number[]>();
  own.forEach(({ fields, denies }, index) => {
    if (!fields) general.push(index);
    for (const field of fields ?? []) {
      append(naming, field, index);
      for (const parent of denies ? lineageOf(field) : [WHOLE]) append(above, parent, index);
    }
  });

  const known = new Map<string, Access>();
  return (field) => {
    const paths = field === WHOLE ? [] : lineageOf(field);
    const bearing = [
      ...paths.flatMap((path) => naming.get(path) ?? []),
      ...(above.get(field) ?? []),
    ];
    const indexes = [...new Set(bearing)].sort((a, b) => a - b);
    const key = indexes.join();
    let access = known.get(key);
    if (!access) {
      access = accessOf(
        [...general, ...indexes].sort((a, b) => a - b).map((at) => own[at] as Rule),
      );
      known.set(key, access);
    }
    return access;
  };
}

export function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!map.get(key)?.push(value)) map.set(key, [value]);
}

/** The access that rules give, the highest first, whatever their actions and fields. */
export function accessOf(rules: readonly Ruling[]): Access {
  return { records: reachOf(rules), section: reachOf(rules.flatMap(forSection)) };
}

/**
 * A rule as "for some record?" sees it. A grant counts if the profile has every value that it needs.
 * A denial counts only if it is left with no test at all, each having lost its value.
 */
function forSection({ denies, when = [] }: Ruling): Ruling[] {
  const needs = when.map((clause) => needsOf(clause, denies));
  if (denies && needs.some((need) => need.length === 0)) return [];
  const paths = denies ? needs.map((need) => need.join()) : needs.flat();
  const operator = denies ? '$ne' : '$eq';
  return [{ denies, when: paths.map((path) => ({ path, operator, operand: [true] })) }];
}

/** A name for each thing that a clause needs of the profile. Every profile has an id. */
function needsOf(clause: Clause, denies: boolean): string[] {
  const { operator, operand } = clause;
  if (!needsUser(clause)) return [];
  if (operator === '$elemMatch') return [`${denies} ${factOf(clause).key}`];
  const isBound = /^\$[lg]t/.test(operator);
  const form = isBound ? 'bound' : Array.isArray(operand) ? 'value' : 'list';
  return toList<unknown>(operand)
    .filter(isUserValue)
    .filter(({ $user }) => $user !== 'id' || form === 'list')
    .map(({ $user }) => JSON.stringify([form, $user]))
    .sort();
}
