import {
  bindClauses,
  type Clause,
  type Layer,
  type Model,
  modelOf,
  type Place,
  PolicyAbility,
  type Rule,
  reachOfPlaces,
  unique,
  withImplied,
} from '@rolecall/core/internal';
import type { ParsedProfile, Policy } from 'rolecall';
import { needsUser } from './facts.ts';
import { Places } from './places.ts';

/** Rules that are judged by themselves, the highest first. The limits stand at the top of each. */
export interface Branch {
  readonly rules: readonly Rule[];
  /** Absent where the rules hold everywhere. */
  readonly placesFor?: ((action: string) => Places) | undefined;
}

/** What someone has on one subject: all that any one of the branches allows. */
export interface Holding {
  readonly declared: readonly string[];
  readonly branches: readonly Branch[];
}

/** A user, a group or another part of a policy, and what it has on each subject. */
export interface Standing {
  readonly policy: Policy;
  /** Present for one user. Without it, `user()` values stay as written, and stand for anybody's. */
  readonly profile?: ParsedProfile;
  readonly holdingOn: (subject: string) => Holding;
}

/** One ranked list of rules for each subject, the highest first. */
export type RulesOn = (subject: string) => readonly Rule[];

export const NO_RULES: RulesOn = () => [];

export function holdingOf(policy: Policy, subject: string, ...branches: Branch[]): Holding {
  return { declared: policy.subjects[subject]?.fields ?? [], branches };
}

/** The standing of whoever has just these rules, everywhere. */
export function standingOf(policy: Policy, rulesOn: RulesOn): Standing {
  return {
    policy,
    holdingOn: (subject) => holdingOf(policy, subject, { rules: rulesOn(subject) }),
  };
}

/** The standing of one user, with the profile's values in place of `user()`. */
export function standingOfProfile(policy: Policy, input: unknown): Standing {
  const rulebook = PolicyAbility.rulebookOf(policy.abilityFor(input));
  const { model, profile, layers } = rulebook;
  const finders = layers.stacks.map(({ places }) => places && placeFinder(model, places));
  function holdingOn(subject: string): Holding {
    if (!model.subjects[subject]) return holdingOf(policy, subject);
    const { limits, branches } = rulebook.boundRules(subject);
    const own = branches.map(({ rules }, index): Branch => {
      const find = finders[index];
      return {
        rules: [...limits, ...rules],
        placesFor: find && ((action) => find(action, subject)),
      };
    });
    return holdingOf(policy, subject, ...own);
  }
  return { policy, profile, holdingOn };
}

/** Gives the reach of a group's memberships. Subjects and actions that are reached alike share one. */
function placeFinder(
  model: Model,
  held: readonly Place[],
): (action: string, subject: string) => Places {
  const samples = unique(held.flatMap(Object.keys)).map((scope) => ({ [scope]: [scope] }));
  const known = new Map<string, Places>();
  return (action, subject) => {
    const shape = JSON.stringify(reachOfPlaces(model, samples, action, subject));
    const places = known.get(shape) ?? Places.of(reachOfPlaces(model, held, action, subject));
    known.set(shape, places);
    return places;
  };
}

/** One stack of rules above another. */
export function stack(...parts: readonly (RulesOn | Layer)[]): RulesOn {
  return (subject) =>
    parts.flatMap((part) =>
      typeof part === 'function' ? part(subject) : (part.get(subject) ?? []).flatMap(forAnyone),
    );
}

const ANYONE = { id: 'anyone', attributes: {} } as ParsedProfile;

/** A rule as binding leaves it for every profile: `$all: []` undoes a grant, and drops out of a denial. */
function forAnyone(rule: Rule): Rule[] {
  if (!rule.when) return [rule];
  const when: Clause[] = [];
  for (const clause of rule.when) {
    const bound = needsUser(clause) ? [clause] : bindClauses([clause], rule.denies, ANYONE);
    if (!bound) return [];
    when.push(...bound);
  }
  const isAsWritten = rule.when.every((clause, index) => clause === when[index]);
  return [isAsWritten ? rule : { ...rule, when }];
}

/** A group and those that it extends, the group first. */
export function chainOf(model: Model, group: string): string[] {
  const rules = model.groupRules[group];
  if (!rules) return [];
  return rules.parent === undefined ? [group] : [group, ...chainOf(model, rules.parent)];
}

/** A group's own and inherited rules. */
export function groupRules(model: Model, group: string): RulesOn {
  const chain = chainOf(model, group).map((id) => model.groupRules[id]!);
  return stack(...chain.flatMap(({ deny, allow }) => [deny, allow]));
}

/** What a member of a group has with no permission, setting or other grant. */
export function standingOfGroup(policy: Policy, group: string): Standing {
  const model = modelOf(policy);
  return standingOf(policy, stack(model.restrictions, groupRules(model, group)));
}

/** A rule with no condition that a profile could have, with the actions that it implies. */
export function ownRule(model: Model, actions: readonly string[], denies = false): RulesOn {
  const source = { kind: 'custom', name: denies ? 'deny' : 'allow' } as const;
  return (subject) => {
    const info = model.subjects[subject];
    return info ? [{ subject, actions: withImplied(actions, info, denies), denies, source }] : [];
  };
}

/** The grants of a profile that lists all that its group makes `writable`. */
export function writableRules(model: Model, group: string): RulesOn {
  const writing = ownRule(model, ['create', 'update']);
  return (subject) => (model.groups[group]?.writable.includes(subject) ? writing(subject) : []);
}

/** A grant of `manage` on `all`. */
export function everything(model: Model): RulesOn {
  const managing = ownRule(model, ['manage']);
  return (subject) => managing(subject).map((rule) => ({ ...rule, wildcards: ['manage', 'all'] }));
}
