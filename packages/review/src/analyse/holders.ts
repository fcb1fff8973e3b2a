import { type Layer, type Model, PolicyAbility, type Rule } from '@rolecall/core/internal';
import { type Policy, user } from 'rolecall';

/** The rules that someone has on each subject, the highest first. */
export type RulesOn = (subject: string) => readonly Rule[];

export const NO_RULES: RulesOn = () => [];

/** The rules of one user, with the profile's values in place of `user()`. */
export function rulesOfProfile(policy: Policy, profile: unknown): RulesOn {
  const rulebook = PolicyAbility.rulebookOf(policy.abilityFor(profile));
  return (subject) => rulebook.rulesOn(subject);
}

/** One stack of rules above another. */
export function stack(...parts: readonly (RulesOn | Layer)[]): RulesOn {
  return (subject) =>
    parts.flatMap((part) =>
      typeof part === 'function' ? part(subject) : (part.get(subject) ?? []),
    );
}

/** A group and those that it extends, the group first. */
export function chainOf(model: Model, group: string): string[] {
  const chain: string[] = [];
  let id = group in model.groupRules ? group : undefined;
  for (; id !== undefined; id = model.groupRules[id]?.parent) chain.push(id);
  return chain;
}

/** A group's own and inherited rules. `user()` stays as written, so they hold for any member. */
export function groupRules(model: Model, group: string): RulesOn {
  return stack(
    ...chainOf(model, group).flatMap((id) => {
      const rules = model.groupRules[id];
      return rules ? [rules.deny, rules.allow] : [];
    }),
  );
}

/** What a member of a group has with no permission, setting or other grant. */
export function rulesOfGroup(model: Model, group: string): RulesOn {
  return stack(model.restrictions, groupRules(model, group));
}

/** The grants of a profile that lists all that its group makes `writable`. */
export function writableRules(policy: Policy, group: string): RulesOn {
  const writable = policy.groups[group]?.writable;
  if (!writable?.length) return NO_RULES;
  const rulesOn = rulesOfProfile(policy, { id: 'anyone', group, writable });
  return (subject) => rulesOn(subject).filter(({ source }) => source.kind === 'writable');
}

/** A grant of every declared action. */
export function everything(model: Model): RulesOn {
  const source = { kind: 'custom', name: 'allow' } as const;
  return (subject) => [
    { subject, actions: model.subjects[subject]?.actions ?? [], denies: false, source },
  ];
}

/** The denials of a scope, for any list of ids. */
export function scopeRules(policy: Policy, scope: string): RulesOn {
  const custom = { scopes: { [scope]: [] } };
  const rulesOn = rulesOfProfile(policy, { id: 'anyone', group: 'custom', custom });
  const listed = user(`listed ${scope}`);
  return (subject) =>
    rulesOn(subject)
      .filter(({ source }) => source.kind === 'custom')
      .map((rule) => ({
        ...rule,
        when: rule.when?.map((test) => ({ ...test, operand: [listed, ...(test.operand as [])] })),
      }));
}
