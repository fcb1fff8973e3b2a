import { declaredGroups } from '@rolecall/core/internal';
import type { Policy, Profile } from 'rolecall';
import { CaslRules } from './rules.ts';

/** Thrown where a team's function needs more of a user than their group. */
export class GroupsNotAskable extends Error {}

/** A made-up member of a group, with no attributes and nothing switched on. */
export function memberOf(group: string): Profile {
  return { id: 'any-member', group };
}

/** The rules that a team's function gives a made-up member. */
export function rulesOfMember(policy: Policy, profile: Profile): CaslRules {
  try {
    return new CaslRules(policy.abilityFor(profile));
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new GroupsNotAskable(
      `The policy’s abilityFor failed on a member of ${profile.group} with no attributes, so its groups cannot be asked. Give profiles instead. It said: ${cause}`,
      { cause: error },
    );
  }
}

/** Refuses to speak of groups where rules arrive with each user. Every answer would be a false "no". */
export function assertGroupsHaveRules(policy: Policy): void {
  const hasRules = ({ group }: { group: string }): boolean =>
    rulesOfMember(policy, memberOf(group)).ability.rules.length > 0;
  if (declaredGroups(policy).some(hasRules)) return;
  throw new GroupsNotAskable(
    'The policy’s abilityFor gives no rules to a member with no attributes, so its groups cannot be asked. Give profiles instead.',
  );
}
