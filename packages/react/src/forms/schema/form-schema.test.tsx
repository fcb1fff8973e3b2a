import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useForm } from 'react-hook-form';
import { FormField, useFormAccess } from 'rolecall/react';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { abilityOf, formOf, InGroup } from '../../test-support/orders.tsx';

const zodOrder = z
  .object({
    title: z.string().trim().min(1, 'Give a title.'),
    ships: z.string(),
    due: z.string().min(1, 'Give a due date.'),
    items: z
      .array(z.object({ id: z.number().optional(), qty: z.number(), price: z.number() }))
      .min(1, 'Add an item.'),
  })
  .refine(({ ships, due }) => ships <= due, { error: 'It would ship late.', path: ['due'] })
  .refine(({ title }) => title !== 'Test', 'No test orders.');

const valibotOrder = v.pipe(
  v.object({
    title: v.pipe(v.string(), v.trim(), v.minLength(1, 'Give a title.')),
    ships: v.string(),
    due: v.pipe(v.string(), v.minLength(1, 'Give a due date.')),
    items: v.pipe(
      v.array(v.object({ id: v.optional(v.number()), qty: v.number(), price: v.number() })),
      v.minLength(1, 'Add an item.'),
    ),
  }),
  v.forward(
    v.check(({ ships, due }) => ships <= due, 'It would ship late.'),
    ['due'],
  ),
  v.check(({ title }) => title !== 'Test', 'No test orders.'),
);

const order = {
  title: 'Desk',
  ships: '2026-03-01',
  due: '2026-03-10',
  items: [
    { id: 1, qty: 1, price: 5 },
    { id: 2, qty: 2, price: 90 },
  ],
};
const redacted = abilityOf('packer').redact('Order', order);
const visible = {
  title: 'Desk',
  ships: '2026-03-01',
  items: [
    { id: 1, qty: 1 },
    { id: 2, qty: 2 },
  ],
};

describe.each([
  ['zod', zodOrder],
  ['valibot', valibotOrder],
])('with %s', (_name, schema) => {
  const validate = (form, changes) =>
    form.schema(schema)['~standard'].validate({ ...visible, ...changes });
  const issuesOf = (form, changes) =>
    validate(form, changes).issues?.map(({ path, message }) => [
      path.map((step) => step.key ?? step).join('.'),
      message,
    ]);
  const packer = formOf('packer', { record: order });

  test('hidden values come from the record, row by row, so the schema gives its output', () => {
    const { value } = validate(packer, { title: ' Lamp ', items: visible.items.toReversed() });
    expect(packer.patch(value)).toEqual({ title: 'Lamp', items: order.items.toReversed() });
  });

  test.each([
    ['a redacted record', formOf('packer', { record: redacted }), {}, {}],
    ['a new record', formOf('packer'), { due: '' }, visible],
    [
      'a new row',
      packer,
      { items: [...visible.items, { qty: 3 }] },
      { items: [...order.items, { qty: 3 }] },
    ],
    [
      'a record that was already at fault',
      formOf('packer', { record: { ...order, due: '2026-01-01' } }),
      {},
      {},
    ],
  ])('a hidden required field does not block %s', (_what, form, changes, saved) => {
    const { value } = validate(form, { title: ' Lamp ', ...changes });
    expect(form.patch(value)).toStrictEqual({ ...saved, title: 'Lamp' });
  });

  test('a rule across fields still holds beside a value that is missing', () => {
    const items = [...visible.items, { qty: 3 }];
    expect(issuesOf(packer, { items, ships: '2026-04-01' })).toEqual([
      ['form', 'It would ship late.'],
    ]);
    expect(issuesOf(formOf('packer'), { title: 'Test' })).toEqual([['form', 'No test orders.']]);
  });

  test('a field that the user can fill in is still required, at its own path', () => {
    expect(issuesOf(formOf('packer', { record: redacted }), { title: ' ' })).toEqual([
      ['title', 'Give a title.'],
    ]);
    expect(issuesOf(formOf('owner'), { due: '', ships: '', items: order.items })).toEqual([
      ['due', 'Give a due date.'],
    ]);
  });

  test.each(['clerk', 'picker'])(
    'a list with a locked column is still theirs to fill, for a %s',
    (group) => {
      expect(issuesOf(formOf(group), { items: [] })).toEqual([['items', 'Add an item.']]);
    },
  );

  test.each([
    [{ ships: '2026-04-01' }, 'It would ship late.'],
    [{ title: 'Test' }, 'No test orders.'],
    [{ items: [] }, 'Add an item.'],
  ])('an issue with no visible field is the form’s: %j', (changes, message) => {
    expect(issuesOf(packer, changes)).toEqual([['form', message]]);
  });

  test('so is a refusal of `check`', () => {
    expect(issuesOf(formOf('keeper', { record: { ...order, closed: true } }), order)).toEqual([
      ['form', 'Closed orders are final.'],
    ]);
  });

  function OrderForm({ record, save }) {
    const form = useFormAccess('Order', { record });
    const { register, handleSubmit, formState } = useForm({
      defaultValues: visible,
      resolver: standardSchemaResolver(form.schema(schema)),
    });
    return (
      <form onSubmit={handleSubmit((values) => save(form.patch(values)))}>
        {['title', 'due'].map((name) => (
          <FormField key={name} form={form} name={name}>
            {({ props }) => <input aria-label={name} {...register(name)} {...props} />}
          </FormField>
        ))}
        <output>{formState.errors.form?.message}</output>
        <button type="submit">Save</button>
      </form>
    );
  }

  test('react-hook-form saves, or says why not', async () => {
    const save = vi.fn();
    const view = (record) => (
      <InGroup group="packer">
        <OrderForm record={record} save={save} />
      </InGroup>
    );
    const { rerender } = render(view(order));
    await userEvent.clear(screen.getByLabelText('title'));
    await userEvent.type(screen.getByLabelText('title'), 'Test{Enter}');
    expect([screen.getByRole('status').textContent, save.mock.calls]).toEqual([
      'No test orders.',
      [],
    ]);

    rerender(view(redacted));
    await userEvent.type(screen.getByLabelText('title'), 'er{Enter}');
    expect([screen.getByRole('status').textContent, save.mock.calls]).toEqual([
      '',
      [[{ title: 'Tester' }]],
    ]);
  });
});

test('an asynchronous schema works too', async () => {
  const schema = z.object({
    title: z.string().refine(async (title) => title !== 'Taken', 'Taken.'),
    due: z.string(),
  });
  const { validate } = formOf('packer', { record: order }).schema(schema)['~standard'];
  expect(await validate({ title: 'Lamp' })).toEqual({
    value: { title: 'Lamp', due: '2026-03-10' },
  });
  expect((await validate({ title: 'Taken' })).issues).toMatchObject([{ message: 'Taken.' }]);
});
