import { definePolicy, user } from 'rolecall';

export const policy = definePolicy({
  subjects: {
    Invoice: { actions: ['read', 'update', 'approve'], fields: ['id', 'ownerId', 'total'] },
  },
  groups: {
    clerk: {
      label: 'Clerk',
      allow: [
        { action: 'read', subject: 'Invoice' },
        { action: 'update', subject: 'Invoice', when: { ownerId: user('id') } },
      ],
    },
    manager: { label: 'Manager', allow: [{ action: 'update', subject: 'Invoice' }] },
  },
  permissions: { approver: { allow: [{ action: 'approve', subject: 'Invoice' }] } },
});
