import { Ability, type MongoAbility, mongoQueryMatcher } from '@casl/ability';
import { deepFreeze } from '../values.ts';
import { toCaslRules } from './casl-rules.ts';
import { type ActiveRule, bearsOn } from './check.ts';
import type { Rulebook } from './rulebook.ts';

/** The rule that each CASL rule, and its `fields` and `conditions`, was written from. */
export const owners = new WeakMap<object, ActiveRule>();

/**
 * A rulebook as CASL's own tools see it. It is built only when they ask for rules, so plain checks
 * never pay for it. Tools such as `permittedFieldsOf` match rules one by one, and so are given the
 * matchers that fail closed.
 */
export function createCaslView(rulebook: Rulebook): MongoAbility {
  const rules = Object.keys(rulebook.model.subjects).flatMap((subject) =>
    // In CASL the last rule ranks highest.
    [...rulebook.rulesOn(subject)].reverse().flatMap((rule) => {
      const written = toCaslRules(rule);
      for (const own of written) {
        for (const part of [own, own.fields, own.conditions]) if (part) owners.set(part, rule);
      }
      return written;
    }),
  );
  return new Ability(deepFreeze(rules) as MongoAbility['rules'], {
    fieldMatcher: (fields) => (field) => bearsOn(owners.get(fields) as ActiveRule, field),
    conditionsMatcher(conditions) {
      const { test, denies } = owners.get(conditions) as ActiveRule;
      return Object.assign((record: unknown) => test?.(record) ?? denies, {
        ast: mongoQueryMatcher(conditions).ast,
      });
    },
  });
}
