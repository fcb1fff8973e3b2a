import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { Button, Callout, Flex, Grid, Heading, Text, TextField } from '@radix-ui/themes';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { Controller, type FieldPath, useFieldArray, useForm } from 'react-hook-form';
import type { Decision } from 'rolecall';
import { controlProps, FormField, useFormAccess, useProfile } from 'rolecall/react';
import { z } from 'zod';
import { saveExpense } from './api.ts';
import { useText } from './language.ts';
import { Picker } from './picker.tsx';
import type { Expense } from './policy.ts';
import { STATUSES, TEAMS } from './sample-data.ts';

const text = z.string('Fill this in.').trim().min(1, 'Fill this in.');
const amount = z.coerce.number('Enter an amount above zero.').positive();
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

const NEW_ITEM = { id: undefined, description: '', amount: '', account: '' };
const COLUMNS = { initial: '1', sm: '4' };

export function ExpenseForm({ record }: { record?: Expense }): ReactNode {
  const t = useText();
  const navigate = useNavigate();
  const form = useFormAccess('Expense', record ? { record } : {});
  const blank = { ownerId: useProfile()?.id, status: 'draft', items: [NEW_ITEM] };
  const { control, handleSubmit, getValues, setError, formState } = useForm({
    values: (record ?? blank) as Values,
    resolver: standardSchemaResolver(form.schema(schema)),
  });
  const items = useFieldArray({ control, name: 'items' });
  const { errors } = formState;
  const problem = (errors.form ?? errors.root ?? errors.items?.root ?? errors.items)?.message;
  const note = form.decision.allowed ? problem : form.decision.reason;
  // To add, move or remove a row is to write its id.
  const canArrange = form.field('items.id').state === 'editable';

  const save = handleSubmit(async (values) => {
    await saveExpense(record?.id, form.patch(values)).then(
      () => navigate({ to: '/' }),
      ({ message }: Error) => setError('root', { message }),
    );
  });

  const field = (name: Name, label: string, options?: Record<string, string>): ReactNode => (
    <FormField form={form} name={name}>
      {({ props }) => (
        <Controller
          control={control}
          name={name}
          render={({ field: input, fieldState: { error } }) => {
            const aria = { 'aria-invalid': !!error, 'aria-describedby': name };
            const value = (input.value ?? '') as string;
            const all = { ...input, value, 'aria-label': t(label), ...aria, ...props };
            const decide = (option: string): Decision => form.choice(name, option, getValues());
            return (
              <Grid asChild gap="1" columns="1" style={{ alignContent: 'start' }}>
                <Text as="label" size="2">
                  {t(label)}
                  {options ? (
                    <Picker options={options} decide={decide} {...all} />
                  ) : (
                    <TextField.Root type={name.endsWith('amount') ? 'number' : 'text'} {...all} />
                  )}
                  <Text id={name} color="red">
                    {t(error?.message ?? '')}
                  </Text>
                </Text>
              </Grid>
            );
          }}
        />
      )}
    </FormField>
  );

  const button = (label: string, onClick: () => unknown): ReactNode => (
    <Button type="button" variant="soft" color="gray" highContrast onClick={onClick}>
      {t(label)}
    </Button>
  );

  return (
    <Grid asChild gap="4">
      <form onSubmit={save} noValidate>
        <Heading>{record?.title ?? t('New expense')}</Heading>
        {note && (
          <Callout.Root role="alert" color="amber" highContrast>
            <Callout.Text>{t(note)}</Callout.Text>
          </Callout.Root>
        )}
        <Grid columns={COLUMNS} gap="3">
          {field('title', 'Title')}
          {field('teamId', 'Team', TEAMS)}
          {field('status', 'Status', STATUSES)}
          {field('costCenter', 'Cost center')}
        </Grid>
        {items.fields.map(({ id }, index) => (
          <Grid key={id} asChild columns={COLUMNS} gap="3">
            <fieldset aria-label={`${t('Item')} ${index + 1}`}>
              {field(`items.${index}.description`, 'Description')}
              {field(`items.${index}.amount`, 'Amount')}
              {field(`items.${index}.account`, 'Account')}
              {canArrange && (
                <Flex gap="2" mt="5" justify="end">
                  {button('Move up', () => items.move(index, Math.max(index - 1, 0)))}
                  {button('Remove', () => items.remove(index))}
                </Flex>
              )}
            </fieldset>
          </Grid>
        ))}
        <Flex gap="3" wrap="wrap">
          <Button {...controlProps(form.decision)}>{t('Save')}</Button>
          {canArrange && button('Add an item', () => items.append(NEW_ITEM))}
          {button('Cancel', () => navigate({ to: '/' }))}
        </Flex>
      </form>
    </Grid>
  );
}
