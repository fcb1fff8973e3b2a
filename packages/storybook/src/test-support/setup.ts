import { definePolicy } from 'rolecall';
import { readSetup } from '../setup.ts';

export const policy = definePolicy({
  subjects: { Invoice: { label: 'Invoices', actions: ['read', 'update', 'approve', 'export'] } },
  groups: {
    clerk: {
      label: 'Clerk',
      allow: [{ action: 'update', subject: 'Invoice', when: { ownerId: { $user: 'id' } } }],
    },
    'org:admin': { label: 'Admin', allow: [{ action: 'update', subject: 'Invoice' }] },
  },
  permissions: {
    approver: { label: 'Approver', allow: [{ action: 'approve', subject: 'Invoice' }] },
  },
  settings: { beta: { label: 'Beta', allow: [{ action: 'export', subject: 'Invoice' }] } },
});

export function setupWith(parameters = {}) {
  return readSetup({
    policy,
    user: { attributes: { team: 'red' } },
    groups: { clerk: { id: 'u-1', settings: { beta: true } } },
    personas: { Zoë: { id: 'u-2', group: 'clerk', permissions: ['approver'] } },
    ...parameters,
  });
}
