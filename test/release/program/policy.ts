import { definePolicy, type Profile, user } from 'rolecall';

export interface Order {
  id: string;
  ownerId: string;
  total: number;
  status: string;
  address: { city: string; street: string };
  start: string;
  end: string;
}

export const policy = definePolicy({
  subjects: {
    Order: {
      label: 'Orders',
      description: 'What customers buy.',
      actions: ['read', 'create', 'update', 'delete', 'approve'],
      fields: [
        'id',
        'ownerId',
        'total',
        'status',
        'address',
        'address.city',
        'address.street',
        'start',
        'end',
      ],
    },
    Person: { actions: ['read', 'assign'] },
    Note: {},
  },
  groups: {
    clerk: {
      label: 'Clerk',
      description: 'Takes orders.',
      allow: [
        { action: 'read', subject: ['Order', 'Person'] },
        {
          action: ['create', 'update'],
          subject: 'Order',
          when: { ownerId: user('id') },
          otherwise: 'Only your own.',
        },
      ],
      deny: [
        { action: 'update', subject: 'Order', fields: ['total'], reason: 'Prices are set.' },
        { action: 'read', subject: 'Order', fields: ['address.street'], reason: 'Private.' },
      ],
      writable: ['Note'],
    },
    'org:lead': { label: 'Lead', extends: 'clerk', allow: [{ action: 'manage', subject: 'all' }] },
    custom: { label: 'Custom' },
  },
  permissions: {
    approver: {
      label: 'Approver',
      description: 'Approves up to a limit.',
      allow: [{ action: 'approve', subject: 'Order', when: { total: { $lte: user('limit') } } }],
    },
  },
  settings: {
    planning: {
      label: 'Planning',
      allow: [{ action: 'assign', subject: 'Person', when: { active: true } }],
    },
  },
  scopes: { orders: { Order: 'id' } },
  restrictions: [
    { action: 'update', subject: 'Order', when: { status: 'paid' }, reason: 'Paid is final.' },
  ],
}).withRecords<{ Order: Order }>();

export type Shop = typeof policy.$types;

export const clerk: Profile<Shop> = { id: 'u1', group: 'clerk' };

export const mine: Order = {
  id: 'o1',
  ownerId: 'u1',
  total: 40,
  status: 'open',
  address: { city: 'Oslo', street: 'Elm 1' },
  start: '2026-03-04T09:00:00Z',
  end: '2026-03-04T10:00:00Z',
};
export const theirs: Order = { ...mine, id: 'o2', ownerId: 'u2' };
export const paid: Order = { ...mine, id: 'o3', status: 'paid' };
