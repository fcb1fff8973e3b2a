import { screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { useForm } from 'react-hook-form';
import { FormField, useFormAccess } from 'rolecall/react';
import { describe, expect, test, vi } from 'vitest';
import { show } from '../test-support/render.tsx';
import { limited, student } from '../test-support/students.ts';

describe('FormField', () => {
  test('with plain inputs: a hidden field is not in the DOM, and a locked select or checkbox cannot change', async () => {
    function Plain() {
      const form = useFormAccess('Student', { record: student });
      const staff = useFormAccess('StaffMember', { record: { id: 'x' } });
      return (
        <>
          <FormField form={form} name="ssn">
            {({ props }) => <input defaultValue={student.ssn} {...props} />}
          </FormField>
          <FormField form={form} name="status">
            {({ props }) => (
              <select {...props}>
                <option>active</option>
                <option>left</option>
              </select>
            )}
          </FormField>
          <FormField form={staff} name="billingProvider">
            {({ props }) => (
              <label>
                Bills <input type="checkbox" {...props} />
              </label>
            )}
          </FormField>
        </>
      );
    }
    const view = show(limited, <Plain />);
    expect(view.container.innerHTML).not.toContain('000');
    const checkbox = screen.getByRole('checkbox');
    await userEvent.click(screen.getByText('Bills'));
    await userEvent.click(checkbox);
    checkbox.focus();
    await userEvent.keyboard(' ');
    expect(checkbox.checked).toBe(false);
    await userEvent.selectOptions(screen.getByRole('combobox'), 'left');
    expect(screen.getByRole('combobox').value).toBe('active');
  });

  test('with react-hook-form', async () => {
    const save = vi.fn();
    function Hooked() {
      const form = useFormAccess('Student', { record: student });
      const { register, handleSubmit } = useForm({ defaultValues: student });
      return (
        <form onSubmit={handleSubmit((values) => save(form.patch(values)))}>
          {['name', 'birthDate', 'ssn'].map((name) => (
            <FormField key={name} form={form} name={name}>
              {({ props }) => <input aria-label={name} {...register(name)} {...props} />}
            </FormField>
          ))}
          <button type="submit">Save</button>
        </form>
      );
    }
    show(limited, <Hooked />);
    await userEvent.type(screen.getByLabelText('name'), 'm');
    await userEvent.type(screen.getByLabelText('birthDate'), '9');
    await userEvent.click(screen.getByRole('button'));
    expect(screen.getAllByRole('textbox').map(({ value }) => value)).toEqual([
      'Adam',
      '2019-01-01',
    ]);
    expect(save.mock.calls).toEqual([[{ name: 'Adam' }]]);
  });
});
