/** The profile in the samples, which has every part that a profile can have. */
export const zoe = {
  id: 'Zoë/7?',
  group: 'custom',
  writable: ['Note'],
  permissions: ['approver'],
  settings: { planning: true },
  attributes: { limit: 50, team: { name: '北>>>?' } },
  custom: {
    basedOn: 'clerk',
    scopes: { orders: ['o1', 'o3'] },
    allow: [
      {
        action: 'delete',
        subject: 'Order',
        when: { ownerId: { $user: 'id' } },
        otherwise: 'Not yours.',
      },
    ],
    deny: [{ action: 'read', subject: 'Order', fields: ['end'], reason: 'Not for you.' }],
  },
};
