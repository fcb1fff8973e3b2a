import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { Link, useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { Controller, type FieldPath, useFieldArray, useForm } from 'react-hook-form';
import { controlProps, FormField, useFormAccess, useProfile } from 'rolecall/react';
import { z } from 'zod';
import { saveExpense } from './api.ts';
import { useText } from './language.ts';
import { Picker } from './picker.tsx';
import type { Expense } from './policy.ts';
import { TEAMS } from './sample-data.ts';

const text = z.string('Fill this in.').min(1, 'Fill this in.');
const amount = z.number('Enter an amount above zero.').positive('Enter an amount above zero.');
const item = z.object({ id: z.string().optional(), description: text, amount, account: text });
// One schema for everyone. A member sees no cost center and cannot enter an account, and still saves.
const schema = z.object({
  title: text,
  teamId: text,
  ownerId: text,
  status: text,
  costCenter: text,
  items: z.array(item).min(1, 'Add at least one item.'),
});
type Values = z.input<typeof schema>;
type Name = FieldPath<Values>;

const STATUSES = { draft: 'draft', submitted: 'submitted', approved: 'approved', paid: 'paid' };
const NEW_ITEM = { id: undefined, description: '', amount: Number.NaN, account: '' };

export function ExpenseForm({ record }: { record?: Expense }): ReactNode {
  const t = useText();
  const navigate = useNavigate();
  const form = useFormAccess('Expense', record ? { record } : {});
  const blank = {
    title: '',
    teamId: '',
    ownerId: useProfile()?.id,
    status: 'draft',
    items: [NEW_ITEM],
  };
  const { control, register, handleSubmit, getValues, getFieldState, setError, formState } =
    useForm({
      values: (record ?? blank) as Values,
      resolver: standardSchemaResolver(form.schema(schema)),
    });
  const items = useFieldArray({ control, name: 'items' });
  const { errors } = formState;
  const problem = errors.form ?? errors.root ?? errors.items?.root ?? errors.items;
  // To add, move or remove a row is to write its id.
  const canArrange = form.field('items.id').state === 'editable';

  const save = handleSubmit(async (values) => {
    await saveExpense(record?.id, form.patch(values)).then(
      () => navigate({ to: '/' }),
      ({ message }: Error) => setError('root', { message }),
    );
  });

  function field(name: Name, label: string, options?: Record<string, string>): ReactNode {
    const error = getFieldState(name, formState).error?.message;
    const isAmount = name.endsWith('amount');
    const state = {
      'aria-label': t(label),
      'aria-invalid': !!error,
      'aria-describedby': `${name}-error`,
    };
    return (
      <FormField form={form} name={name}>
        {({ props }) => (
          <label>
            <span>{t(label)}</span>
            {options ? (
              <Controller
                control={control}
                name={name}
                render={({ field: { value, onChange, ref } }) => (
                  <Picker
                    {...{ ...state, options, onChange, ref, ...props }}
                    value={value as string}
                    decide={(option) => form.choice(name, option, getValues())}
                  />
                )}
              />
            ) : (
              <input
                {...(isAmount && { type: 'number', step: 'any' })}
                {...{ ...state, ...register(name, { valueAsNumber: isAmount }), ...props }}
              />
            )}
            <small id={`${name}-error`}>{error && t(error)}</small>
          </label>
        )}
      </FormField>
    );
  }

  return (
    <form onSubmit={save} noValidate>
      <h1>{record?.title ?? t('New expense')}</h1>
      {!form.decision.allowed && <p className="note">{form.decision.reason}</p>}
      <div className="card">
        <div className="fields">
          {field('title', 'Title')}
          {field('teamId', 'Team', TEAMS)}
          {field('status', 'Status', STATUSES)}
          {field('costCenter', 'Cost center')}
        </div>
      </div>
      <div className="card">
        {items.fields.map(({ id }, index) => (
          <fieldset key={id} className="fields" aria-label={`${t('Item')} ${index + 1}`}>
            {field(`items.${index}.description`, 'Description')}
            {field(`items.${index}.amount`, 'Amount')}
            {field(`items.${index}.account`, 'Account')}
            <div hidden={!canArrange}>
              <button type="button" onClick={() => items.move(index, Math.max(index - 1, 0))}>
                {t('Move up')}
              </button>
              <button type="button" onClick={() => items.remove(index)}>
                {t('Remove')}
              </button>
            </div>
          </fieldset>
        ))}
      </div>
      <p role="alert" className="note">
        {problem?.message && t(problem.message)}
      </p>
      <div className="bar">
        <button type="button" hidden={!canArrange} onClick={() => items.append(NEW_ITEM)}>
          {t('Add an item')}
        </button>
        <Link to="/">{t('Cancel')}</Link>
        <button type="submit" className="primary" {...controlProps(form.decision)}>
          {t('Save')}
        </button>
      </div>
    </form>
  );
}
