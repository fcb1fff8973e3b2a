import dayjs from 'dayjs';
import type { PublicList } from 'rolecall/totalaba';
import { descriptions, isRecordType } from './descriptions.ts';
import type { Field } from './types.ts';
import { isBlank, isValues, valueAt } from './values.ts';

/** The field that each of these must not come before. */
const FOLLOWS: Record<string, string> = { end: 'start', endDate: 'startDate' };

/** Whether a value is of the type that its field holds. Any field may hold nothing. */
export function fitsType(field: Field, value: unknown): boolean {
  if (value == null) return true;
  switch (field.kind) {
    case 'boolean':
      return typeof value === 'boolean';
    case 'number':
    case 'money':
      return Number.isFinite(value);
    case 'date':
    case 'dateTime':
      return typeof value === 'string' && /^\d{4}-\d\d-\d\d/.test(value) && dayjs(value).isValid();
    case 'columns':
      return Array.isArray(value) && value.every((item) => typeof item === 'string');
    case 'embedded':
      return isValues(value) && Object.values(value).every((part) => typeof part === 'string');
    default:
      return typeof value === 'string';
  }
}

/** What is wrong with one field of a record, if anything. Forms and the data layer both ask. */
export function findProblem(field: Field, record: object): string | undefined {
  const value = valueAt(record, field.field);
  const { label } = field;
  if (!fitsType(field, value)) return `${label} is not valid.`;
  if (field.kind === 'columns')
    return hasColumn(record) ? undefined : 'Choose at least one column.';
  if (isBlank(value)) {
    return field.optional || field.kind === 'boolean' ? undefined : `${label} is required.`;
  }
  if (typeof value === 'number' && value < 0) return `${label} cannot be negative.`;
  if (field.kind === 'email' && !/^[^\s@]+@[^\s@]+$/.test(value as string)) {
    return `${label} must be an address such as name@example.com.`;
  }
  const isListed =
    field.kind === 'choice'
      ? Object.hasOwn(field.options, value as string)
      : field.kind !== 'recordType' || isRecordType(value);
  if (!isListed) return `${label} is not one of the choices.`;

  const first = FOLLOWS[field.field];
  const start = first && valueAt(record, first);
  if (typeof start !== 'string') return undefined;
  const length = dayjs(value as string).diff(start);
  const isBackward = field.kind === 'dateTime' ? length <= 0 : length < 0;
  return isBackward ? 'The end must come after the start.' : undefined;
}

function hasColumn({ recordType, columns }: Partial<PublicList>): boolean {
  const fields = isRecordType(recordType) ? descriptions[recordType].fields : [];
  return fields.some(({ field }) => columns?.includes(field));
}
