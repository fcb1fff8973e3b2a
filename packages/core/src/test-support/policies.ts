import { definePolicy, parsePolicy, user } from 'rolecall';

export const invoices = definePolicy({
  subjects: {
    Invoice: {
      label: 'Invoices',
      fields: ['id', 'ownerId', 'total', 'status', 'dueDate'],
      actions: ['read', 'create', 'update', 'approve'],
    },
    Note: { label: 'Notes', fields: ['id', 'invoiceId', 'text'] },
  },
  groups: {
    clerk: {
      label: 'Billing Clerk',
      allow: [
        { action: 'read', subject: 'Invoice' },
        { action: 'update', subject: 'Invoice', when: { ownerId: user('id') } },
      ],
      writable: ['Note'],
    },
    manager: {
      label: 'Manager',
      extends: 'clerk',
      allow: [{ action: 'update', subject: 'Invoice' }],
    },
  },
  permissions: {
    approver: { label: 'Approver', allow: [{ action: 'approve', subject: 'Invoice' }] },
  },
  settings: {
    takesNotes: { label: 'Takes Notes', allow: [{ action: 'create', subject: 'Note' }] },
  },
  scopes: { invoices: { Invoice: 'id', Note: 'invoiceId' } },
  restrictions: [
    {
      action: 'update',
      subject: 'Invoice',
      when: { status: 'paid' },
      reason: 'Paid invoices are final.',
    },
  ],
});

/** The ability of a user whose group has these rules on the one subject `Doc`. */
export function docAbility({ allow = [], deny = [] }, profile = {}) {
  const onDoc = (rule) => ({ action: 'read', subject: 'Doc', ...rule });
  return parsePolicy({
    subjects: { Doc: { actions: ['read', 'create', 'update', 'delete', 'share'] } },
    groups: { staff: { allow: allow.map(onDoc), deny: deny.map(onDoc) } },
  }).abilityFor({ id: 'u1', group: 'staff', ...profile });
}

/** How a condition comes out: `unknown` satisfies a denial and not a grant. */
export function outcome(when, record, profile = {}) {
  const grants = docAbility({ allow: [{ when }] }, profile).allows('read', 'Doc', { record });
  const denies = !docAbility({ allow: [{}], deny: [{ when }] }, profile).allows('read', 'Doc', {
    record,
  });
  if (grants === denies) return grants ? 'yes' : 'no';
  return denies ? 'unknown' : 'fails open';
}
