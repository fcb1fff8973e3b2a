import { definePolicy, user } from 'rolecall';

export interface Expense {
  id: string;
  title: string;
  teamId: string;
  ownerId: string;
  status: 'draft' | 'submitted' | 'approved' | 'paid';
  costCenter?: string;
  items: { id?: string; description: string; amount: number; account?: string }[];
}

export const policy = definePolicy({
  membership: 'many',
  scopes: { teams: { Expense: 'teamId' } },
  subjects: {
    Expense: {
      label: 'expenses',
      actions: ['read', 'create', 'update', 'delete', 'approve', 'pay'],
      fields: ['title', 'teamId', 'ownerId', 'status', 'costCenter', 'items', 'items.account'],
      fieldLabels: { teamId: 'team', ownerId: 'owner', 'items.account': 'account' },
      transitions: { approve: { status: 'approved' }, pay: { status: 'paid' } },
    },
    Payout: { label: 'payouts', actions: ['read'] },
  },
  groups: {
    member: {
      label: 'Member',
      allow: [
        { action: 'read', subject: 'Expense', when: { ownerId: user('id') } },
        {
          action: ['create', 'update', 'delete'],
          subject: 'Expense',
          when: { ownerId: user('id'), status: { $in: ['draft', 'submitted'] } },
          otherwise: 'You can change only your own expenses, until they are approved.',
        },
      ],
      deny: [
        { action: 'read', subject: 'Expense', fields: ['costCenter'] },
        { action: ['create', 'update'], subject: 'Expense', fields: ['items.account'] },
      ],
    },
    approver: {
      label: 'Approver',
      extends: 'member',
      allow: [
        { action: 'read', subject: 'Expense' },
        {
          action: 'approve',
          subject: 'Expense',
          when: { status: 'submitted' },
          otherwise: 'Only a submitted expense can be approved.',
        },
      ],
    },
    finance: {
      label: 'Finance',
      allow: [
        { action: 'read', subject: ['Expense', 'Payout'] },
        { action: 'update', subject: 'Expense', fields: ['costCenter', 'items.account'] },
        { action: 'pay', subject: 'Expense', when: { status: 'approved' } },
      ],
    },
  },
  restrictions: [
    {
      action: 'approve',
      subject: 'Expense',
      when: { ownerId: user('id') },
      reason: 'Nobody approves their own expense.',
    },
    {
      action: ['update', 'delete'],
      subject: 'Expense',
      when: { status: 'paid' },
      reason: 'A paid expense is final.',
    },
  ],
}).withRecords<{ Expense: Expense }>();
