import { definePolicy } from 'rolecall';

export const policy = definePolicy({
  subjects: {
    Invoice: { label: 'Invoices', fields: ['id', 'total', 'note'] },
    Tax: { label: 'Tax | *rates* <b>', actions: ['read'], fields: ['rate'] },
  },
  groups: {
    viewer: {
      label: 'Viewer',
      allow: [{ action: 'read', subject: 'Invoice' }],
      writable: ['Invoice'],
    },
    editor: { label: 'Editor', allow: [{ action: 'update', subject: 'Invoice' }] },
  },
  permissions: { taxes: { label: 'Taxes', allow: [{ action: 'read', subject: 'Tax' }] } },
  settings: { beta: { label: 'Beta' } },
  scopes: { invoices: { Invoice: 'id' } },
  restrictions: [
    {
      action: 'update',
      subject: 'Invoice',
      when: { total: 0 },
      reason: 'Empty invoices are final.',
    },
  ],
});
