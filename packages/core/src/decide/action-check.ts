import { coversField, lookOf, withoutIndexes } from '../fields.ts';
import type { Rule } from '../model.ts';
import { table, unique } from '../objects.ts';
import { allRules, type Check, compileCheck, keepRules, type Rules } from './check.ts';

// Field names may come from data, so only this many undeclared ones are kept for an action.
const MAX_UNDECLARED_FIELDS = 64;

/** One (action, subject), compiled, with the checks of its fields as they are asked for. */
export class ActionCheck {
  readonly action: string;
  /** Every rule on the action, whatever its fields. */
  readonly rules: Rules;
  /** The check for a question that names no field. */
  readonly whole: Check;
  /** The fields that rules name. */
  readonly named: readonly string[];
  /** The checks of the fields that have been asked about. */
  readonly fields = table<Check>();
  readonly #declared: readonly string[];
  #undeclared = 0;

  constructor(action: string, rules: Rules, declared: readonly string[]) {
    this.action = action;
    this.rules = rules;
    this.#declared = declared;
    this.named = unique(allRules(rules).flatMap((rule) => rule.fields ?? []));
    // With no field named, a grant of some fields counts and a denial of some fields does not.
    this.whole = compileCheck(keepRules(rules, (rule) => !(rule.denies && rule.fields)));
  }

  field(field: string): Check {
    const known = this.fields[field];
    if (known) return known;
    const path = withoutIndexes(field);
    // All positions of a list share one check.
    const check =
      this.fields[path] ?? (this.named.length > 0 ? compileCheck(this.rulesOn(path)) : this.whole);
    if (this.#declared.includes(path)) this.fields[path] = check;
    if (!this.fields[field] && this.#undeclared++ < MAX_UNDECLARED_FIELDS) {
      this.fields[field] = check;
    }
    return check;
  }

  /** The rules that bear on a field. */
  rulesOn(field: string): Rules {
    return keepRules(this.rules, (rule) => bearsOn(rule, field, this.#declared));
  }
}

/**
 * Whether a rule bears on a path. A denial also bears on undeclared look-alikes of its fields: they
 * may be a slip, a class's private copy, or the same column to a database.
 */
export function bearsOn(
  { fields, denies }: Rule,
  field: string,
  declared: readonly string[],
): boolean {
  if (!fields) return true;
  const path = withoutIndexes(field);
  if (denies && !declared.includes(path))
    return coversField(fields.map(lookOf), true, lookOf(path));
  return coversField(fields, denies, path);
}
