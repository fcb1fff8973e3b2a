import { PolicyAbility } from './ability/policy-ability.ts';
import { Rulebook } from './decide/rulebook.ts';
import { PolicyError, ProfileError } from './errors.ts';
import type { Model } from './model.ts';
import { copyJson, readInput } from './read/input.ts';
import { readPolicy } from './read/policy.ts';
import { type ReadProfile, readProfile } from './read/profile.ts';
import type { PolicyDefinition } from './types/definition.ts';
import type { Checked, TypesOf } from './types/inference.ts';
import type { AbilityOptions, Policy } from './types/policy.ts';

const models = new WeakMap<object, Model>();

/**
 * Checks a definition and returns its policy. Names are inferred, so a misspelt one does not compile.
 * @throws PolicyError if the definition is wrong.
 */
export function definePolicy<const D extends PolicyDefinition & Checked<TypesOf<D>, D>>(
  definition: D,
): Policy<TypesOf<D>> {
  return parsePolicy(definition) as unknown as Policy<TypesOf<D>>;
}

/**
 * Reads a policy that is known only at run time, from an object or from JSON text.
 * @throws PolicyError if the definition is wrong.
 */
export function parsePolicy(input: unknown): Policy {
  return readInput(PolicyError, input, (value) => {
    const model = readPolicy(value);
    const definition = copyJson('', value) as unknown as PolicyDefinition;
    const read = (profile: unknown): ReadProfile =>
      readInput(ProfileError, profile, (fields) => readProfile(model, fields));
    const { membership, subjects, groups, permissions, settings } = model;
    const policy = Object.freeze({
      definition,
      membership,
      subjects,
      groups,
      permissions,
      settings,
      parseProfile: (profile: unknown) => read(profile).profile,
      abilityFor: (profile: unknown, options?: AbilityOptions) =>
        new PolicyAbility(new Rulebook(model, read(profile)), options?.formatReason),
      withRecords: (): unknown => policy,
      toJSON: () => definition,
    }) as unknown as Policy;
    models.set(policy, model);
    return policy;
  });
}

/** The model of a policy. One from another copy of this package is read again from its definition. */
export function modelOf(policy: Policy): Model {
  const model = models.get(policy) ?? modelOf(parsePolicy(policy.definition));
  models.set(policy, model);
  return model;
}
