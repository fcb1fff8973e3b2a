import { Ability, type MongoAbility, mongoQueryMatcher } from '@casl/ability';
import { compileClauses } from '../conditions/match.ts';
import { bearsOn } from '../decide/action-check.ts';
import type { Rulebook } from '../decide/rulebook.ts';
import { type Bag, deepFreeze, table, unique } from '../objects.ts';
import { type CaslRule, listedRules, toCaslRules } from './rules.ts';
import { isOnLists, type ListedRule } from './union.ts';

export type ViewRules = ReturnType<MongoAbility['rulesFor']>;

/**
 * A rulebook as CASL's own tools see it. Tools such as `permittedFieldsOf` go through rules one by
 * one, and so are given real fields in place of patterns, and the matchers that fail closed.
 */
export class CaslView {
  readonly #rulebook: Rulebook;
  readonly #rules = table<Record<string, ViewRules>>();

  constructor(rulebook: Rulebook) {
    this.#rulebook = rulebook;
  }

  /** The rules on an action, the highest first. */
  rulesOn(action: string, subject: string): ViewRules {
    if (!this.#rulebook.check(action, subject)) return [];
    const known = (this.#rules[subject] ??= table());
    return (known[action] ??= Object.freeze(
      listedRules(this.#rulebook, action, subject).flatMap((rule) =>
        this.#instances(rule, [...toCaslRules(rule), ...withBareValues(rule)]),
      ),
    ) as ViewRules);
  }

  /** A rule that decided, as CASL's own. */
  ruleFor(rule: ListedRule): ViewRules[0] {
    // A grant that no query can say still has to be shown.
    const [written = toCaslRules({ ...rule, when: undefined })[0]!] = toCaslRules(rule);
    return this.#instances(rule, [written])[0]!;
  }

  #instances(rule: ListedRule, written: readonly CaslRule[]): ViewRules {
    const { subject, actions, denies, when = [] } = rule;
    const action = actions[0]!;
    const declared = this.#rulebook.model.subjects[subject]!.fields;
    const covers = (field: string): boolean => bearsOn(rule, field, declared);
    const named = this.#rulebook.check(action, subject)!.named;
    const fields = rule.fields && unique([...declared, ...named]).filter(covers);
    const rules = written.map((own) => (fields ? { ...own, fields } : own)).reverse();

    const test = compileClauses(when);
    return new Ability(deepFreeze(rules) as MongoAbility['rules'], {
      fieldMatcher: () => covers,
      conditionsMatcher: (conditions: Bag) =>
        Object.assign((record: unknown) => test(record) ?? denies, {
          ast: mongoQueryMatcher(isOnLists(rule) ? noRow(when[0]!.path) : conditions).ast,
        }),
    }).possibleRulesFor(action, subject) as ViewRules;
  }
}

/** A query for no row. An AST goes to SQL, whose columns are not lists and have no `$elemMatch`. */
function noRow(path: string): Bag {
  // Not `$ne`: no other rule is written with it, so a team's translator may not know it.
  return { [path]: { $eq: null, $nin: [null] } };
}

/**
 * `rulesToFields` finds only bare values, and an id that is a whole number is written in two forms.
 * So such a grant is given once more, with the one form that the profile has.
 */
function withBareValues(rule: ListedRule): CaslRule[] {
  if (rule.denies) return [];
  const when = rule.when?.map((clause) => ({
    ...clause,
    holdsIds: clause.operator !== '$eq' && clause.holdsIds,
  }));
  const [bare, usual] = [toCaslRules({ ...rule, when }), toCaslRules(rule)];
  return JSON.stringify(bare) === JSON.stringify(usual) ? [] : bare;
}
