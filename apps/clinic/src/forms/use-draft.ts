import { type UseFormReturn, useForm, useWatch } from 'react-hook-form';
import { useProfile } from 'rolecall/react';
import { useApi } from '../data/data-provider.tsx';
import { descriptions } from '../records/descriptions.ts';
import type { Field, Row, TableName, Values } from '../records/types.ts';
import { fitsType } from '../records/validate.ts';
import { fromPaths, valueAt } from '../records/values.ts';
import { fromInput, type Input, toInput } from './inputs.ts';

/** A record that is being typed. */
export interface Draft {
  table: TableName;
  /** The options of `useFormAccess`: empty for a new record. */
  target: { record?: Row | undefined };
  fields: readonly Field[];
  methods: UseFormReturn<Values>;
  /** What the inputs stand for. Of an existing record, only what the user has changed. */
  values: Values;
}

/** Holds a form's inputs. When the record or the user changes, only untouched inputs follow. */
export function useDraft(
  table: TableName,
  source: { record: Row | undefined } | { preset: Values },
): Draft {
  const api = useApi();
  const me = useProfile()?.id;
  const fields = descriptions[table].fields.filter(({ system }) => !system);
  const isNew = 'preset' in source;

  function startingValue(field: Field): unknown {
    if (!isNew) return valueAt(source.record, field.field);
    const preset = source.preset[field.field];
    if (preset !== undefined && fitsType(field, preset)) return preset;
    if (field.initial === 'today') return api.now().format('YYYY-MM-DD');
    if (field.initial !== 'me') return undefined;
    const staff = 'assigns' in field ? api.assignees() : api.list('StaffMember');
    return staff.find(({ id }) => id === me)?.id;
  }

  const starting = fromPaths(
    fields.map((field) => [field.field, toInput(field, startingValue(field))]),
  );
  const methods = useForm<Values>({ values: starting, resetOptions: { keepDirtyValues: true } });
  const inputs = useWatch({ control: methods.control });
  const { dirtyFields } = methods.formState;

  const values = fromPaths(
    fields
      .filter(({ field }) => isNew || valueAt(dirtyFields, field))
      .map((field) => [field.field, fromInput(api, field, valueAt(inputs, field.field) as Input)]),
  );
  return { table, target: isNew ? {} : source, fields, methods, values };
}
