import { Checkbox, NativeSelect, Text, Textarea, TextInput } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { ControllerRenderProps } from 'react-hook-form';
import type { Decision } from 'rolecall';
import { type FormFieldState, useAbility, useListAccess } from 'rolecall/react';
import { useApi } from '../data/data-provider.tsx';
import { descriptions, isRecordType } from '../records/descriptions.ts';
import { textOf } from '../records/format.ts';
import type { Field, Row, TableName, Values } from '../records/types.ts';
import { fromInput } from './inputs.ts';
import { optionsOf } from './options.ts';

interface FieldInputProps {
  field: Field;
  input: ControllerRenderProps;
  /** Spread last. Empty while the field is editable. */
  lock: FormFieldState['props'];
  hint: string | undefined;
  error: string | undefined;
  /** The record as it would be saved now. */
  current: Values;
  saved: Row | undefined;
  choose: (value: unknown) => Decision;
}

const TYPES = {
  text: 'text',
  email: 'email',
  phone: 'tel',
  date: 'date',
  dateTime: 'datetime-local',
  number: 'number',
  money: 'number',
};

const ORDER = ['label', 'input', 'description', 'error'] as const;

/** What every kind of labelled input is given. */
function frameOf({ field, lock, hint, error }: FieldInputProps): object {
  return {
    label: field.label,
    description: hint,
    error,
    required: !field.optional && !lock.readOnly,
    inputWrapperOrder: ORDER,
    rightSection: lock.readOnly && <IconLock size={15} aria-hidden />,
  };
}

/** The input that suits a field's kind. */
export function FieldInput(props: FieldInputProps): ReactNode {
  const { field, input, lock, hint, error, current } = props;
  switch (field.kind) {
    case 'boolean': {
      const { value, ...rest } = input;
      return (
        <Checkbox
          label={field.label}
          description={hint}
          error={error}
          checked={value}
          {...rest}
          {...lock}
        />
      );
    }
    case 'longText':
      return <Textarea className="clinic-wide" rows={3} {...frameOf(props)} {...input} {...lock} />;
    case 'columns':
      return (
        isRecordType(current.recordType) && <ColumnsInput {...props} table={current.recordType} />
      );
    case 'choice':
    case 'reference':
    case 'embedded':
    case 'recordType':
      return <SelectInput {...props} />;
    default:
      return (
        <TextInput
          type={TYPES[field.kind]}
          step={TYPES[field.kind] === 'number' ? 'any' : undefined}
          leftSection={field.kind === 'money' && '$'}
          autoComplete="off"
          {...frameOf(props)}
          {...input}
          {...lock}
        />
      );
  }
}

/** Whether a choice is refused as an action of its own, such as signing off. It is then left out. */
function isOthersWork({ allowed, params }: Decision): boolean {
  return !allowed && params?.action !== undefined && !['create', 'update'].includes(params.action);
}

function SelectInput(props: FieldInputProps): ReactNode {
  const { field, input, lock, hint, current, saved, choose } = props;
  const api = useApi();
  const offered = optionsOf(api, useAbility(), field, current, saved);
  const options = (lock.readOnly ? [] : offered)
    .map((option) => ({ ...option, decision: choose(fromInput(api, field, option.value)) }))
    .filter(({ decision }) => !isOthersWork(decision));
  // An option cannot show a tooltip, so the reasons stand beneath the select.
  const reasons = new Set(
    options.flatMap(({ decision }) => (decision.allowed ? [] : decision.reason)),
  );
  const isUnlisted = input.value !== '' && !options.some(({ value }) => value === input.value);
  return (
    <NativeSelect
      {...frameOf(props)}
      description={hint ?? ([...reasons].join(' ') || undefined)}
      {...input}
      {...lock}
    >
      <option value="">{field.optional ? 'None' : 'Choose…'}</option>
      {isUnlisted && <option value={input.value}>{textOf(api, field, current as Row)}</option>}
      {options.map(({ value, label, decision }) => (
        <option key={value} value={value} disabled={!decision.allowed}>
          {label}
        </option>
      ))}
    </NativeSelect>
  );
}

/** The columns of a list or a report. Those that this user cannot read are kept for those who can. */
function ColumnsInput({
  field,
  input,
  lock,
  error,
  table,
}: FieldInputProps & { table: TableName }): ReactNode {
  const { fields } = descriptions[table];
  const offered = useListAccess(table, []).columns(fields);
  const chosen: string[] = input.value;

  function toggle(name: string): void {
    const names = fields.map((column) => column.field);
    input.onChange(names.filter((other) => chosen.includes(other) !== (other === name)));
  }

  return (
    <fieldset className="clinic-wide clinic-columns">
      <legend>{field.label}</legend>
      {offered.map(({ field: name, label }, index) => (
        <Checkbox
          key={name}
          ref={index === 0 ? input.ref : undefined}
          label={label}
          checked={chosen.includes(name)}
          onChange={() => toggle(name)}
          {...lock}
        />
      ))}
      {error && (
        <Text size="xs" c="var(--mantine-color-error)" w="100%" role="alert">
          {error}
        </Text>
      )}
    </fieldset>
  );
}
