import { createMongoAbility, type MongoAbility, mongoQueryMatcher } from '@casl/ability';
import { deepFreeze } from '../values.ts';
import { type CaslRule, toCaslRules } from './casl-rules.ts';
import type { ActiveRule } from './check.ts';
import type { Rulebook } from './rulebook.ts';

/** A rulebook as CASL's own tools see it. */
export interface CaslView {
  /** CASL's index of the rules. */
  readonly index: MongoAbility;
  /** The first of the CASL rules that each rule was written as. */
  readonly origins: ReadonlyMap<ActiveRule, CaslRule | undefined>;
}

/** Built only when CASL's tools ask for rules, so that plain checks never pay for it. */
export function createCaslView(rulebook: Rulebook): CaslView {
  const origins = new Map<ActiveRule, CaslRule | undefined>();
  const owners = new Map<unknown, ActiveRule>();
  const rules = Object.keys(rulebook.model.subjects).flatMap((subject) =>
    // In CASL the last rule ranks highest.
    [...rulebook.rulesOn(subject)].reverse().flatMap((rule) => {
      const written = toCaslRules(rule);
      origins.set(rule, written[0]);
      for (const { conditions } of written) owners.set(conditions, rule);
      return written;
    }),
  );
  const index = createMongoAbility<MongoAbility>(deepFreeze(rules) as MongoAbility['rules'], {
    // Tools such as `permittedFieldsOf` match rules one by one, and must fail closed as well.
    conditionsMatcher(conditions) {
      const { test, denies } = owners.get(conditions) as ActiveRule;
      return Object.assign((record: unknown) => test?.(record) ?? denies, {
        ast: mongoQueryMatcher(conditions).ast,
      }) as ReturnType<typeof mongoQueryMatcher>;
    },
  });
  return { index, origins };
}
