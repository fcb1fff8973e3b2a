import { renderHook } from '@testing-library/react';
import { definePolicy } from 'rolecall';
import { PermissionProvider } from 'rolecall/react';
import { createFormAccess } from '../forms/form-access.ts';

const WRITE = ['create', 'update'];
const CLOSED = { subject: 'Order', when: { closed: true }, reason: 'Closed orders are final.' };

/** A clerk, a packer and a picker are each kept from the price of an order's items in another way. */
export const orders = definePolicy({
  subjects: { Order: { actions: ['read', 'create', 'update', 'delete'] } },
  groups: {
    owner: { allow: [{ action: 'manage', subject: 'Order' }] },
    keeper: {
      allow: [{ action: 'manage', subject: 'Order' }],
      deny: [{ action: 'update', ...CLOSED }],
    },
    clerk: {
      allow: [{ action: 'manage', subject: 'Order' }],
      deny: [{ action: WRITE, subject: 'Order', fields: ['items.price', 'due', 'address.city'] }],
    },
    packer: {
      allow: [{ action: 'manage', subject: 'Order' }],
      deny: [{ action: 'read', subject: 'Order', fields: ['items.price', 'due', 'margin'] }],
    },
    picker: {
      allow: [
        { action: 'read', subject: 'Order' },
        {
          action: WRITE,
          subject: 'Order',
          fields: ['title', 'items.id', 'items._id', 'items.name', 'items.qty'],
        },
      ],
    },
  },
  restrictions: [{ action: 'delete', ...CLOSED }],
});

export const abilityOf = (group) => orders.abilityFor({ id: 'me', group });
export const formOf = (group, ...options) =>
  createFormAccess(abilityOf(group), 'Order', ...options);

export function InGroup({ group, children }) {
  return (
    <PermissionProvider policy={orders} profile={{ id: 'me', group }}>
      {children}
    </PermissionProvider>
  );
}

/** Renders a hook in a group. `become` changes the group. */
export function hookIn(first, hook) {
  let group = first;
  const view = renderHook(hook, {
    wrapper: ({ children }) => <InGroup group={group}>{children}</InGroup>,
  });
  function become(next) {
    group = next;
    view.rerender();
  }
  return { ...view, become };
}
