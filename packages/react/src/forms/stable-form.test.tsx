import { useFormAccess } from 'rolecall/react';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { hookIn } from '../test-support/orders.tsx';

const schema = z.object({});
const partsOf = (form) => [
  form,
  form.decision,
  form.field('due'),
  form.check({ title: 'Lamp' }),
  form.choice('title', 'Lamp'),
  form.schema(schema),
];

test.each([
  ['a record', [{ record: { title: 'Desk', at: new Date(0), items: [{ qty: Number.NaN }] } }]],
  ['a record that is loading', [{ record: undefined }]],
  ['a new record', []],
])('the form for %s, and all that it gives, stay the same', (_what, options) => {
  const { result, rerender } = hookIn('clerk', () =>
    partsOf(useFormAccess('Order', ...options.map((one) => ({ ...one })))),
  );
  const first = result.current;
  rerender();
  expect(result.current.map((part, index) => part === first[index])).toEqual(Array(6).fill(true));
});

test('it is another form for another profile', () => {
  const record = { due: '2026-03-10' };
  const { result, become } = hookIn('owner', () => useFormAccess('Order', { record }));
  const first = result.current;
  become('clerk');
  expect([first.field('due').state, result.current.field('due').state]).toEqual([
    'editable',
    'readOnly',
  ]);
});

test('a record that is changed in place gives no stale answer', () => {
  const record = { title: 'Desk', closed: false };
  const { result, rerender } = hookIn('keeper', () => useFormAccess('Order', { record }));
  const first = result.current;
  expect(first.field('title').state).toBe('editable');

  record.closed = true;
  expect([first.field('title').state, first.check({ title: 'Lamp' }).allowed]).toEqual([
    'readOnly',
    false,
  ]);
  rerender();
  expect([result.current === first, result.current.decision.allowed]).toEqual([false, false]);
});
