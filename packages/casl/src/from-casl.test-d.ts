import { createMongoAbility, type MongoAbility, type RawRuleOf } from '@casl/ability';
import { defineAbility, PureAbility } from 'casl-6';
import type { Policy, Profile } from 'rolecall';
import { type CaslProfile, fromCasl } from 'rolecall/casl';
import { expectTypeOf } from 'vitest';

type AppAbility = MongoAbility<['read' | 'publish', 'Post' | { id: number }]>;
declare function defineAbilityFor(user: { id: string; role: 'admin' | 'editor' }): AppAbility;

const typed = fromCasl({
  groups: { admin: { label: 'Admin' }, editor: {} },
  subjects: { Post: { actions: ['read', 'publish'] } },
  abilityFor: (profile) => defineAbilityFor({ id: profile.id, role: profile.group, ...profile.attributes }),
});
expectTypeOf(typed).toExtend<Policy>();
expectTypeOf<Profile<typeof typed.$types>['group']>().toEqualTypeOf<'admin' | 'editor'>();
const ability = typed.withRecords<{ Post: { id: number } }>().abilityFor({});
ability.allows('publish', 'Post', { record: { id: 1 } });
// @ts-expect-error The subject has no such action.
ability.allows('delete', 'Post');
// @ts-expect-error The id is a number.
ability.allows('read', 'Post', { record: { id: '1' } });

// With no subjects anything can be asked, and CASL 6 fits as well as 7.
const open = fromCasl({ groups: { editor: {} }, abilityFor: () => defineAbility(() => {}) });
expectTypeOf(open).toExtend<Policy>();
open.abilityFor({}).allows('anything', 'AtAll');
fromCasl({ groups: {}, abilityFor: () => new PureAbility() });

// An annotation types the id and the attributes.
fromCasl({
  groups: { editor: {} },
  abilityFor: (profile: { id: number; attributes: { rules: RawRuleOf<MongoAbility>[] } }) =>
    createMongoAbility(profile.attributes.rules),
});

const many = fromCasl({
  membership: 'many',
  groups: { admin: {}, editor: {} },
  abilityFor(profile) {
    expectTypeOf(profile).toEqualTypeOf<CaslProfile<'admin' | 'editor', 'many'>>();
    return createMongoAbility();
  },
});
export const both: Profile<typeof many.$types> = { id: '1', group: ['admin', 'editor'] };

// @ts-expect-error It must return an ability, and not its rules.
fromCasl({ groups: {}, abilityFor: () => [] });
// @ts-expect-error Nor a promise.
fromCasl({ groups: {}, abilityFor: async () => createMongoAbility() });
