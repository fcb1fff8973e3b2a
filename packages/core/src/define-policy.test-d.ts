import type { MongoAbility } from '@casl/ability';
import {
  type Ability,
  definePolicy,
  extendPolicy,
  type Policy,
  type Profile,
  user,
} from 'rolecall';
import { expectTypeOf } from 'vitest';

const subjects = {
  Invoice: {
    fields: ['id', 'ownerId', 'total', 'address'],
    actions: ['read', 'update', 'approve'],
  },
  Note: {},
} as const;

const policy = definePolicy({
  subjects: {
    Invoice: {
      fields: ['id', 'ownerId', 'total', 'address'],
      actions: ['read', 'update', 'approve'],
    },
    Note: {},
  },
  groups: {
    clerk: {
      allow: [
        { action: ['read', 'update'], subject: ['Invoice', 'Note'] },
        {
          action: 'update',
          subject: 'Invoice',
          fields: ['address.city'],
          when: { ownerId: user('id') },
        },
      ],
      writable: ['Note'],
    },
    manager: { extends: 'clerk', allow: [{ action: 'manage', subject: 'all' }] },
  },
  permissions: { approver: { allow: [{ action: 'approve', subject: 'Invoice' }] } },
  scopes: { invoices: { Invoice: 'id' } },
  restrictions: [{ action: 'update', subject: 'Invoice', when: { total: { $gt: 5 } } }],
});

// What must not compile in a definition.
// @ts-expect-error a misspelt subject
definePolicy({ subjects, groups: { a: { allow: [{ action: 'read', subject: 'Invoce' }] } } });
// @ts-expect-error a misspelt action
definePolicy({ subjects, groups: { a: { allow: [{ action: 'raed', subject: 'Invoice' }] } } });
// @ts-expect-error an action that the subject lacks
definePolicy({ subjects, groups: { a: { deny: [{ action: 'delete', subject: 'Invoice' }] } } });
// @ts-expect-error an action that one of the subjects lacks
definePolicy({ subjects, groups: {}, restrictions: [{ action: 'approve', subject: ['Invoice', 'Note'] }] });
// @ts-expect-error a misspelt field
definePolicy({ subjects, groups: {}, restrictions: [{ action: 'read', subject: 'Invoice', fields: ['totl'] }] });
// @ts-expect-error a misspelt key of a rule
definePolicy({ subjects, groups: {}, restrictions: [{ action: 'read', subject: 'Invoice', wen: { id: 1 } }] });
// @ts-expect-error a misspelt key of a group
definePolicy({ subjects, groups: { a: { label: 'A', denny: [] } } });
// @ts-expect-error a misspelt parent
definePolicy({ subjects, groups: { a: {}, b: { extends: 'c' } } });
// @ts-expect-error a misspelt writable subject
definePolicy({ subjects, groups: { a: { writable: ['Notes'] } } });
// @ts-expect-error a misspelt subject in a scope
definePolicy({ subjects, groups: {}, scopes: { mine: { Invoices: 'id' } } });
// @ts-expect-error a misspelt field in a scope
definePolicy({ subjects, groups: {}, scopes: { mine: { Invoice: 'key' } } });
// @ts-expect-error a misspelt operator
definePolicy({ subjects, groups: {}, restrictions: [{ action: 'read', subject: 'Note', when: { a: { $inn: [1] } } }] });

// What must not compile in a question.
const ability = policy.abilityFor({});
ability.allows('approve', 'Invoice', { field: 'address.city', record: { anything: 1 } });
ability.allows('delete', 'Note', { field: 'anything', record: undefined });
// @ts-expect-error a misspelt subject
ability.allows('read', 'Invoices');
// @ts-expect-error an action that the subject lacks
ability.allows('approve', 'Note');
// @ts-expect-error a misspelt field
ability.explain('read', 'Invoice', { field: 'totl' });
// @ts-expect-error a record in place of the options
ability.allows('read', 'Invoice', { id: 'i1' });

// Record types.
interface Invoice {
  id: string;
  total: number;
  address: { city: string; street: string };
}
declare const invoices: Invoice[];
const typed = policy.withRecords<{ Invoice: Invoice }>().abilityFor({});
typed.allows('read', 'Invoice', { record: { address: { city: 'Ely' } } });
typed.checkWrite('Invoice', { before: { total: 1 }, after: { total: 2 } });
// @ts-expect-error a value of the wrong type
typed.allows('read', 'Invoice', { record: { total: 'lots' } });
// @ts-expect-error a record of another type
typed.allows('read', 'Invoice', { record: { colour: 'red' } });
expectTypeOf(typed.filter('read', 'Invoice', invoices)).toEqualTypeOf<Invoice[]>();
expectTypeOf(typed.redact('Invoice', invoices[0])?.total).toEqualTypeOf<number | undefined>();

// A typed policy fits wherever any policy or any CASL ability does.
export const anyPolicy: Policy = policy.withRecords<{ Invoice: Invoice }>();
export const anyAbility: Ability = typed;
export const casl: MongoAbility = typed;

type Names = typeof policy.$types;
export const good: Profile<Names> = { id: '1', group: 'custom', permissions: ['approver'] };
// @ts-expect-error a misspelt group
export const bad: Profile<Names> = { id: '1', group: 'clark' };

// A derived policy keeps the names and adds its own.
const derived = extendPolicy(policy, {
  subjects: { Invoice: { actions: ['void'] }, Tag: { actions: ['read'] } },
  groups: {
    auditor: { extends: 'clerk', allow: [{ action: ['void', 'approve'], subject: 'Invoice' }] },
  },
});
derived.abilityFor({}).allows('void', 'Invoice');
derived.abilityFor({}).allows('read', 'Tag');
// @ts-expect-error an action that the new subject lacks
derived.abilityFor({}).allows('update', 'Tag');
// @ts-expect-error a misspelt subject in the extension
extendPolicy(policy, { groups: { clerk: { deny: [{ action: 'read', subject: 'Nte' }] } } });
