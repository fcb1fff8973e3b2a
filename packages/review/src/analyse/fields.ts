import { append, bearsOn, lineageOf, lookOf, type Rule, unique } from '@rolecall/core/internal';
import { type Access, accessOf } from './access.ts';
import type { Holding } from './holders.ts';

/** Stands for the question that names no field. */
export const WHOLE = '';
/** Stands for every field that is not listed; `address.*` does so beneath `address`. */
export const OTHER = '*';

/** The access to each field, for one action. */
export type AccessByField = (field: string) => Access;

function rulesIn(holdings: readonly Holding[]): Rule[] {
  return holdings.flatMap(({ branches }) => branches.flatMap(({ rules }) => rules));
}

/** Fields that between them stand for every field, apart from the look-alikes of denied ones. */
export function fieldsToAsk(holdings: readonly Holding[]): string[] {
  const named = unique(rulesIn(holdings).flatMap((rule) => rule.fields ?? []));
  const known = unique([...holdings.flatMap(({ declared }) => declared), ...named]);
  const beneath = named.flatMap(lineageOf).map((field) => `${field}.${OTHER}`);
  return unique([WHOLE, ...known.flatMap(lineageOf), ...beneath, OTHER]);
}

/** Fields that stand for the other spellings of denied ones. A denial bears on them, and no grant. */
export function lookAlikesToAsk(holdings: readonly Holding[]): string[] {
  const denied = unique(rulesIn(holdings).flatMap((rule) => (rule.denies && rule.fields) || []));
  const paths = unique(denied.flatMap((field) => lineageOf(`${field}.${OTHER}`)));
  return paths.flatMap((path) =>
    lineageOf(path)
      .filter((start) => !start.endsWith(OTHER))
      .map((start) => `${start}__${path.slice(start.length)}`),
  );
}

/** Every field that could get an answer of its own. */
export function everyField(holdings: readonly Holding[]): string[] {
  return [...fieldsToAsk(holdings), ...lookAlikesToAsk(holdings)];
}

/** Looks up the access to each field. Fields that the same rules govern share one `Access`. */
export function accessByField({ branches, declared }: Holding, action: string): AccessByField {
  const rankings = branches
    .map(({ rules, placesFor }) => ({
      rules: rules.filter((rule) => rule.actions.includes(action)),
      placesFor,
    }))
    .filter(({ rules }) => rules.some((rule) => !rule.denies))
    .map(({ rules, placesFor }) => ({ rules, places: placesFor?.(action) }))
    .filter(({ places }) => places?.conditions.length !== 0);
  const onFields = unique(rankings.flatMap(({ rules }) => rules.filter((rule) => rule.fields)));
  const numbers = new Map(onFields.map((rule, index) => [rule, index]));
  const rulesOn = rulesByField(onFields, declared);

  const known = new Map<string, Access>();
  return (field) => {
    const bearing = rulesOn(field);
    const key = bearing.map((rule) => numbers.get(rule)).join();
    let access = known.get(key);
    if (!access) {
      const own = new Set(bearing);
      const applies = (rule: Rule): boolean => !rule.fields || own.has(rule);
      access = accessOf(rankings.map((all) => ({ ...all, rules: all.rules.filter(applies) })));
      known.set(key, access);
    }
    return access;
  };
}

/** Finds which of some rules that name fields bear on a field, without trying each of them. */
function rulesByField(
  rules: readonly Rule[],
  declared: readonly string[],
): (field: string) => readonly Rule[] {
  if (rules.length === 0) return () => rules;
  const rootOf = (field: string): string => lookOf(field.split('.')[0]!);
  const byRoot = new Map<string, Rule[]>();
  for (const rule of rules) {
    for (const root of new Set(rule.fields!.map(rootOf))) append(byRoot, root, rule);
  }
  return (field) => {
    // With no field named, a grant of some fields counts and a denial of some fields does not.
    if (field === WHOLE) return rules.filter((rule) => !rule.denies);
    return (byRoot.get(rootOf(field)) ?? []).filter((rule) => bearsOn(rule, field, declared));
  };
}
