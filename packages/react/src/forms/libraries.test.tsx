import { getFormProps, getInputProps, parse, useForm as useConform } from '@conform-to/react';
import { useForm as useTanStackForm } from '@tanstack/react-form';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { type } from 'arktype';
import { Field, FieldArray, Form, Formik } from 'formik';
import { FormField, useFormAccess } from 'rolecall/react';
import { expect, test, vi } from 'vitest';
import { InGroup } from '../test-support/orders.tsx';

const pen = { id: 1, name: 'Pen', price: 5 };
const ink = { id: 2, name: 'Ink', price: 90 };
const record = { rush: true, gift: false, tags: ['a'], sizes: ['s'], items: [pen, ink] };

/** Draws a form for a clerk, who cannot change a price. It gives what each Save sends, or why not. */
function open(OrderForm) {
  const saved = vi.fn();
  function Page() {
    const form = useFormAccess('Order', { record });
    function save(values) {
      const { allowed, reason } = form.check(values);
      saved(allowed ? form.patch(values) : reason);
    }
    return <OrderForm form={form} save={save} />;
  }
  render(
    <InGroup group="clerk">
      <Page />
    </InGroup>,
  );
  return () => saved.mock.calls.flat();
}

async function click(...labels) {
  for (const label of labels) {
    await userEvent.click(screen.queryByLabelText(label) ?? screen.getByText(label));
  }
}

const Button = (props) => <button type="button" {...props} />;

test('a plain form saves a box that is unticked, and a choice of nothing', async () => {
  const saved = open(({ save }) => (
    <form>
      <input aria-label="rush" type="checkbox" name="rush" defaultChecked />
      <input aria-label="gift" type="checkbox" name="gift" />
      <input aria-label="a" type="checkbox" name="tags" value="a" defaultChecked />
      <input aria-label="b" type="checkbox" name="tags" value="b" />
      <input type="checkbox" name="closed" disabled />
      <select aria-label="sizes" name="sizes" multiple defaultValue={['s']}>
        <option>s</option>
      </select>
      <Button onClick={(event) => save(event.currentTarget.form)}>Save</Button>
    </form>
  ));
  await click('Save', 'rush', 'gift', 'a');
  await userEvent.deselectOptions(screen.getByLabelText('sizes'), 's');
  await click('Save', 'b', 'Save');
  const cleared = { rush: false, gift: true, tags: [], sizes: [] };
  expect(saved()).toEqual([{}, cleared, { ...cleared, tags: ['b'] }]);
});

test('Conform, with a React action', async () => {
  const saved = open(function OrderForm({ save }) {
    const [conform, fields] = useConform({
      defaultValue: record,
      onValidate: ({ formData }) => parse(formData, { resolve: (value) => ({ value }) }),
    });
    function action(data) {
      data.append('items[]', '');
      save(data);
    }
    return (
      <form {...getFormProps(conform)} action={action}>
        {fields.items.getFieldList().map((row) =>
          ['id', 'name', 'price'].map((column) => {
            const { key: _key, ...props } = getInputProps(row.getFieldset()[column], {
              type: 'text',
            });
            return <input key={`${row.key} ${column}`} {...props} />;
          }),
        )}
        <Button onClick={() => conform.reorder({ name: 'items', from: 0, to: 1 })}>Swap</Button>
        <Button onClick={() => conform.remove({ name: 'items', index: 1 })}>Remove</Button>
        <button type="submit">Save</button>
      </form>
    );
  });
  await click('Swap', 'Remove', 'Save');
  expect(saved()).toEqual([{ items: [ink] }]);
});

test('Formik', async () => {
  const saved = open(({ form, save }) => (
    <Formik initialValues={record} onSubmit={save}>
      <Form>
        <Field aria-label="rush" name="rush" type="checkbox" />
        <FormField form={form} name="items[0].price">
          {({ props }) => <Field aria-label="price" name="items[0].price" {...props} />}
        </FormField>
        <FieldArray name="items">
          {(items) => (
            <>
              <Button onClick={() => items.remove(0)}>Remove</Button>
              <Button onClick={() => items.push({ name: 'Pad', price: '' })}>Add</Button>
            </>
          )}
        </FieldArray>
        <button type="submit">Save</button>
      </Form>
    </Formik>
  ));
  await userEvent.type(screen.getByLabelText('price'), '1');
  await click('rush', 'Remove', 'Add', 'Save');
  expect(saved()).toEqual([{ rush: false, items: [ink, { name: 'Pad' }] }]);
});

test('TanStack Form, with ArkType', async () => {
  const schema = type({ due: 'string', items: type({ price: 'number' }).array() }).narrow(
    ({ items }, context) => items.length < 4 || context.reject({ message: 'Too many items.' }),
  );
  const saved = open(function OrderForm({ form, save }) {
    const tanstack = useTanStackForm({
      defaultValues: record,
      validators: { onSubmit: form.schema(schema) },
      onSubmit: ({ value }) => save(value),
    });
    return (
      <>
        <Button onClick={() => tanstack.swapFieldValues('items', 0, 1)}>Swap</Button>
        <Button onClick={() => tanstack.pushFieldValue('items', { name: 'Pad' })}>Add</Button>
        <Button onClick={() => tanstack.handleSubmit()}>Save</Button>
        <tanstack.Subscribe selector={(state) => state.errorMap.onSubmit?.form?.[0].message}>
          {(message) => <output>{message}</output>}
        </tanstack.Subscribe>
      </>
    );
  });
  await click('Swap', 'Add', 'Save', 'Add', 'Save');
  expect([saved(), screen.getByRole('status').textContent]).toEqual([
    [{ items: [ink, pen, { name: 'Pad' }] }],
    'Too many items.',
  ]);
});
