import './form.css';
import { Button, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Controller } from 'react-hook-form';
import { controlProps, FormField, useFormAccess } from 'rolecall/react';
import { useApi } from '../data/data-provider.tsx';
import { Note } from '../layout/note.tsx';
import { useNotify } from '../layout/notices.tsx';
import { descriptions } from '../records/descriptions.ts';
import { capitalize } from '../records/format.ts';
import { findProblem } from '../records/validate.ts';
import { merge } from '../records/values.ts';
import { FieldInput } from './field-input.tsx';
import type { Draft } from './use-draft.ts';

interface RecordFormProps {
  draft: Draft;
  onSaved: (id: string) => unknown;
  onCancel: () => unknown;
}

/** The create and edit form of every type. */
export function RecordForm({ draft, onSaved, onCancel }: RecordFormProps): ReactNode {
  const { table, target, fields, methods, values } = draft;
  const { record } = target;
  const api = useApi();
  const notify = useNotify();
  const form = useFormAccess(table, target);
  const saving = form.check(values);
  const [refusal, setRefusal] = useState<{ reason: string; by: object }>();

  const current = merge(record ?? {}, values);
  const editable = fields.filter(({ field }) => form.field(field).state === 'editable');
  const problems = new Map(editable.map((field) => [field.field, findProblem(field, current)]));

  const invalid = editable.find(({ field }) => problems.get(field));

  function save(): void {
    if (invalid) return methods.setFocus(invalid.field);
    if (!saving.allowed) return;
    const patch = form.patch(values);
    const result = record ? api.update(table, record.id, patch) : api.create(table, patch);
    if (!result.ok) return setRefusal({ reason: result.reason, by: api });
    notify(`${capitalize(descriptions[table].noun)} saved.`);
    onSaved(result.value);
  }

  return (
    <form
      className="clinic-form"
      noValidate
      onSubmit={methods.handleSubmit(save)}
      onChange={() => setRefusal(undefined)}
    >
      {!form.decision.allowed && <Note tone="locked">{form.decision.reason}</Note>}
      <div className="clinic-fields">
        {fields.map((field) => (
          <FormField key={field.field} form={form} name={field.field}>
            {(access) => (
              <Controller
                control={methods.control}
                name={field.field}
                render={({ field: input, formState }) => (
                  <FieldInput
                    field={field}
                    input={input}
                    lock={access.props}
                    hint={form.decision.allowed ? access.reason : undefined}
                    error={formState.isSubmitted ? problems.get(field.field) : undefined}
                    current={current}
                    saved={record}
                    choose={(value) => form.choice(field.field, value, values)}
                  />
                )}
              />
            )}
          </FormField>
        ))}
      </div>
      {refusal?.by === api && <Note tone="warning">{refusal.reason}</Note>}
      <div className="clinic-form-foot">
        <Text size="xs" c="dimmed" aria-live="polite">
          {form.decision.allowed &&
            !saving.allowed &&
            (invalid ? 'Fill in the required fields to save.' : saving.reason)}
        </Text>
        <Button variant="default" onClick={() => onCancel()}>
          Cancel
        </Button>
        <Button type="submit" {...controlProps(saving)}>
          Save
        </Button>
      </div>
    </form>
  );
}
