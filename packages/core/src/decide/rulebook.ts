import { bindClauses } from '../conditions/bind.ts';
import { compileClauses } from '../conditions/match.ts';
import type { Clause, Layer, Model, Rule } from '../model.ts';
import { append, table, unique } from '../objects.ts';
import type { ReadProfile } from '../read/profile.ts';
import type { ActiveTransition } from '../records/transitions.ts';
import type { ParsedProfile } from '../types/profile.ts';
import { some } from '../values/outcome.ts';
import { ActionCheck } from './action-check.ts';
import { type ActiveRule, allRules, keepRules, type Reach, type Rules } from './check.ts';
import { finderOf } from './finder.ts';
import { type Layers, layersFor, type Place, reachOfPlaces } from './layers.ts';

/** The rules of one profile. A subject is bound, and an action compiled, when first asked about. */
export class Rulebook {
  readonly model: Model;
  readonly profile: ParsedProfile;
  readonly layers: Layers;
  readonly #rules = table<Rules>();
  readonly #checks = new Map<string, ActionCheck[]>();

  constructor(model: Model, read: ReadProfile) {
    this.model = model;
    this.profile = read.profile;
    this.layers = layersFor(model, read);
  }

  /** The rules on a declared subject, with one branch for each stack, wherever it is held. */
  boundRules(subject: string): Rules {
    const { limits, stacks } = this.layers;
    return (this.#rules[subject] ??= {
      limits: this.#bind(limits, subject, undefined),
      branches: stacks.map(({ layers, group }) => ({ rules: this.#bind(layers, subject, group) })),
    });
  }

  /** The same in one list. For a policy with one group per user, the highest comes first. */
  rulesOn(subject: string): readonly ActiveRule[] {
    return allRules(this.boundRules(subject));
  }

  /** The compiled check, or `undefined` if the policy does not declare the action on the subject. */
  check(action: string, subject: string): ActionCheck | undefined {
    return (
      this.#checks.get(subject)?.find((own) => own.action === action) ??
      this.#compile(action, subject)
    );
  }

  /** A subject's transitions. One that needs a value which the profile lacks is never certain. */
  transitionsOn(subject: string): ActiveTransition[] {
    return Object.entries(this.model.transitions[subject] ?? {}).map(([action, alternatives]) => {
      const tests = alternatives.map((clauses) => {
        const known = bindClauses(clauses, true, this.profile)!;
        const test = compileClauses(known);
        const isWhole = bindClauses(clauses, false, this.profile) !== undefined;
        return isWhole ? test : (record: unknown) => (test(record) === false ? false : undefined);
      });
      const paths = unique(alternatives.flat().map((clause) => clause.path));
      return { action, paths, test: (record) => some(tests, (test) => test(record)) };
    });
  }

  #bind(layers: readonly Layer[], subject: string, group: string | undefined): ActiveRule[] {
    const bound: ActiveRule[] = [];
    for (const layer of layers) {
      for (const rule of layer.get(subject) ?? []) {
        // A scope's rules are made from the profile, and need nothing more of it.
        const clauses = rule.scope
          ? rule.when
          : rule.when && bindClauses(rule.when, rule.denies, this.profile);
        if (rule.when && !clauses) continue;
        const when = clauses?.length ? clauses : undefined;
        bound.push(activate(rule, when, group));
      }
    }
    return bound;
  }

  #compile(action: string, subject: string): ActionCheck | undefined {
    const info = this.model.subjects[subject];
    if (!info?.actions.includes(action)) return undefined;
    const own = keepRules(this.boundRules(subject), (rule) => rule.actions.includes(action));
    const branches = own.branches.flatMap(({ rules }, index) => {
      const { places } = this.layers.stacks[index]!;
      if (rules.length === 0) return [];
      const reach = places && this.#reach(places, action, subject);
      return reach?.places.length === 0 ? [] : [{ rules, reach }];
    });
    const check = new ActionCheck(action, { limits: own.limits, branches }, info.fields);
    append(this.#checks, subject, check);
    return check;
  }

  #reach(held: readonly Place[], action: string, subject: string): Reach {
    const places = reachOfPlaces(this.model, held, action, subject).map((when) => ({
      when,
      test: compileClauses(when),
    }));
    return { scopes: unique(held.flatMap(Object.keys)), places, find: finderOf(places) };
  }
}

/** The keys are spelt out so that all rules have one shape, which checks read much faster. */
function activate(
  rule: Rule,
  when: readonly Clause[] | undefined,
  group: string | undefined,
): ActiveRule {
  const { subject, actions, denies, source, fields, reason, otherwise, wildcards, scope } = rule;
  const test = when && compileClauses(when);
  return {
    subject,
    actions,
    denies,
    source,
    fields,
    reason,
    otherwise,
    wildcards,
    scope,
    when,
    test,
    group,
  };
}
