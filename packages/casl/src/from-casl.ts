import {
  abilityOfNobody,
  expected,
  mayBeDevelopment,
  membershipsOf,
  readInput,
} from '@rolecall/core/internal';
import {
  type AbilityOptions,
  type ParsedProfile,
  type Policy,
  PolicyError,
  ProfileError,
} from 'rolecall';
import { CaslBackedAbility } from './ability.ts';
import { type Catalogue, readCatalogue } from './read-options.ts';
import { profileForTeam, readProfile } from './read-profile.ts';
import type { TeamAbility } from './team.ts';
import type {
  CaslProfile,
  CaslTypes,
  Entries,
  FromCaslOptions,
  Scopes,
  Subjects,
} from './types.ts';
import { warnOfUnlistedGroup, warnOfUnnamedClasses } from './warnings.ts';

/**
 * Makes a policy of the CASL rules that you have. Your own ability, from CASL 6 or 7, gives every answer.
 * @throws PolicyError if the options are wrong.
 */
export function fromCasl<
  Groups extends Entries,
  const SubjectsGiven extends Subjects = never,
  Membership extends 'one' | 'many' = 'one',
  Permissions extends Entries = {},
  Settings extends Entries = {},
  ScopesGiven extends Scopes = {},
  Profile = CaslProfile<keyof Groups & string, Membership>,
>(
  options: FromCaslOptions<Profile> & {
    readonly groups: Groups;
    readonly subjects?: SubjectsGiven;
    readonly membership?: Membership;
    readonly permissions?: Permissions;
    readonly settings?: Settings;
    readonly scopes?: ScopesGiven;
  },
): Policy<CaslTypes<Groups, SubjectsGiven, Membership, Permissions, Settings, ScopesGiven>> {
  return readInput(PolicyError, options, ({ abilityFor, ...rest }) => {
    if (typeof abilityFor !== 'function') {
      return expected('abilityFor', 'a function from a profile to a CASL ability', abilityFor);
    }
    const policy: Policy = policyOf(readCatalogue(rest), (profile, id, { formatReason }) => {
      const own = readAbility(abilityFor(profileForTeam(profile, id)));
      if (mayBeDevelopment && process.env.NODE_ENV !== 'production') {
        for (const { group } of membershipsOf(profile)) warnOfUnlistedGroup(policy, group);
        warnOfUnnamedClasses(policy, own);
      }
      return new CaslBackedAbility(policy, profile, own, formatReason);
    });
    return policy as never;
  });
}

/** A policy made from the JSON of one from `fromCasl`. It reads profiles alike, and allows nothing. */
export function standInFor(json: unknown): Policy {
  return readInput(PolicyError, json, ({ fromCasl: _mark, ...rest }) => {
    const policy: Policy = policyOf(readCatalogue(rest), (profile) =>
      Object.assign(abilityOfNobody(policy, 'loading'), { profile }),
    );
    return policy;
  });
}

function policyOf(
  catalogue: Catalogue,
  abilityOf: (profile: ParsedProfile, givenId: unknown, options: AbilityOptions) => object,
): Policy {
  const read = (input: unknown): [ParsedProfile, unknown] =>
    readInput(ProfileError, input, (given) => [readProfile(catalogue.membership, given), given.id]);
  const policy = Object.freeze({
    ...catalogue,
    parseProfile: (input: unknown) => read(input)[0],
    abilityFor: (input: unknown, options?: AbilityOptions) =>
      abilityOf(...read(input), options ?? {}),
    withRecords: (): unknown => policy,
    toJSON: () => catalogue.definition,
  });
  return policy as unknown as Policy;
}

function readAbility(value: unknown): TeamAbility {
  const given = value as Partial<TeamAbility & PromiseLike<unknown>> | null | undefined;
  if (typeof given?.possibleRulesFor === 'function') return given as TeamAbility;
  const advice = given?.then
    ? ', not a promise. Load the rules first, and pass them in the profile’s attributes.'
    : ', such as createMongoAbility(rules).';
  throw new PolicyError('abilityFor', `abilityFor: it must return a CASL ability${advice}`);
}
