import { type Ability, definePolicy, extendPolicy, type Membership, type Policy, type Profile, type TypesIn, user } from 'rolecall';
import { expectTypeOf } from 'vitest';

const subjects = { Task: { fields: ['id', 'projectId', 'status', 'vendor', 'items'], actions: ['read', 'update', 'close'] } } as const;

const policy = definePolicy({
  membership: 'many',
  subjects: { Task: { ...subjects.Task, transitions: { close: { status: 'done' } }, actionLabels: { close: 'finish' }, fieldLabels: { projectId: 'project' } } },
  groups: {
    member: { allow: [{ action: 'read', subject: 'Task', when: { $or: [{ status: 'open' }, { id: user('id') }] } }] },
    editor: { deny: [{ action: 'update', subject: 'Task', unless: { status: 'open' } }] },
  },
  settings: { readOnly: { deny: [{ action: 'update', subject: 'Task' }] } },
  scopes: { projects: { Task: 'projectId' } },
}).withRecords<{ Task: { id: string; vendor: { taxId: string } | null; items: { price: number; extra: Record<string, string> }[] } }>();
type Names = TypesIn<typeof policy>;

export const good: Profile<Names> = { id: '1', group: ['member', { group: 'editor', in: { projects: ['p1'] } }] };
export const single: Profile<Names> = { id: '1', group: 'member' };
// @ts-expect-error a misspelt scope
export const badScope: Profile<Names> = { id: '1', group: [{ group: 'editor', in: { project: ['p1'] } }] };
// @ts-expect-error a misspelt group
export const badGroup: Profile<Names> = { id: '1', group: [{ group: 'edtor' }] };
expectTypeOf(policy.parseProfile({}).group.map((held) => held)).toEqualTypeOf<Membership<Names>[]>();

// It goes wherever any policy does.
export const anyPolicy: Policy = policy;
export const anyAbility: Ability = policy.abilityFor({});

// With one group per user, a list does not compile, until an extension allows it.
const plain = definePolicy({ subjects, groups: { member: {} } });
expectTypeOf(plain.parseProfile({}).group).toEqualTypeOf<'member' | 'custom'>();
// @ts-expect-error a list
export const list: Profile<TypesIn<typeof plain>> = { id: '1', group: ['member'] };
const several = extendPolicy(plain, { membership: 'many' });
export const extended: Profile<TypesIn<typeof several>> = { id: '1', group: ['member'] };
const still = extendPolicy(policy, { groups: { guest: {} } });
export const kept: Profile<TypesIn<typeof still>> = { id: '1', group: ['guest'] };

// @ts-expect-error a transition for an action that the subject lacks
definePolicy({ subjects: { Task: { actions: ['read'], transitions: { close: { status: 'done' } } } }, groups: {} });
// @ts-expect-error a label for a field that the subject lacks
definePolicy({ subjects: { Task: { fields: ['id'], fieldLabels: { key: 'key' } } }, groups: {} });
// @ts-expect-error a misspelt subject in a setting's limit
definePolicy({ subjects, groups: {}, settings: { readOnly: { deny: [{ action: 'update', subject: 'Tsak' }] } } });

// Paths beneath a field are those of the record's type, where it is known.
const ability = policy.abilityFor({});
ability.allows('read', 'Task', { field: 'vendor.taxId' });
ability.allows('read', 'Task', { field: 'items.price' });
ability.allows('read', 'Task', { field: `items.${Math.random()}.price` });
ability.allows('read', 'Task', { field: 'items.0.extra.anything' });
ability.allows('read', 'Task', { field: 'status.anything' });
// @ts-expect-error a misspelt part
ability.allows('read', 'Task', { field: 'vendor.taxid' });
// @ts-expect-error a misspelt part of an item
ability.allows('read', 'Task', { field: 'items.0.prise' });

ability.allows('manage', 'Task');
ability.allows('read', 'all');
