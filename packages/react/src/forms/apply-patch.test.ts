import { applyPatch } from 'rolecall/react';
import { expect, test } from 'vitest';
import { abilityOf } from '../test-support/orders.tsx';

const packer = abilityOf('packer');
const pen = { id: 1, qty: 1, note: 'blue', price: 5 };
const ink = { id: 2, qty: 2, price: 90 };
const before = { title: 'Desk', margin: 3, items: [pen, ink] };

test.each([
  [{ title: 'Lamp', items: undefined }, { title: 'Lamp' }],
  [
    {
      items: [
        { id: 2, qty: 7 },
        { id: '1', qty: 1 },
      ],
    },
    {
      items: [
        { ...ink, qty: 7 },
        { id: '1', qty: 1, price: 5 },
      ],
    },
  ],
  [{ items: [{ qty: 1 }] }, { items: [{ qty: 1 }] }],
])('%j gets back what the user cannot read, and nothing else', (patch, changes) => {
  const after = applyPatch(packer, 'Order', before, patch);
  expect(after).toStrictEqual({ ...before, ...changes });
  expect(packer.checkWrite('Order', { before, after }).allowed).toBe(true);
});

test.each([{ margin: 9 }, { items: [{ ...pen, price: 0 }, ink] }])(
  '%j is left for `checkWrite` to refuse',
  (patch) => {
    const after = applyPatch(packer, 'Order', before, patch);
    expect(packer.checkWrite('Order', { before, after }).allowed).toBe(false);
  },
);
