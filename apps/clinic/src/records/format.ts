import dayjs from 'dayjs';
import { descriptions, isRecordType, labelOf } from './descriptions.ts';
import type { Field, Row, TableName } from './types.ts';
import { isBlank, valueAt } from './values.ts';

/** Finds a record that the user may read. Text is made from these alone, so it cannot leak. */
export interface Lookup {
  get(table: TableName, id: string | null | undefined): Row | undefined;
}

const dollars = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** What a record is called. */
export function titleOf(lookup: Lookup, table: TableName, row: Row | undefined): string {
  if (!row) return 'Not available';
  const { title, fields, noun } = descriptions[table];
  const parts = title.flatMap((name) =>
    fields.filter(({ field }) => field === name).map((field) => textOf(lookup, field, row)),
  );
  return parts.filter(Boolean).join(' · ') || capitalize(noun);
}

/** A field of a record, as people read it. Empty if it is blank or hidden. */
export function textOf(lookup: Lookup, field: Field, row: Row): string {
  const value = valueAt(row, field.field);
  if (isBlank(value)) return '';
  const text = String(value);
  switch (field.kind) {
    case 'boolean':
      return value ? 'Yes' : 'No';
    case 'money':
      return dollars.format(value as number);
    case 'date':
      return dayjs(text).format('MMM D, YYYY');
    case 'dateTime':
      return dayjs(text).format('MMM D, YYYY, h:mm A');
    case 'choice':
      return Object.hasOwn(field.options, text) ? (field.options[text] as string) : text;
    case 'reference':
      return titleOf(lookup, field.to, lookup.get(field.to, text));
    case 'embedded':
      return titleOf(lookup, field.to, value as Row);
    case 'recordType':
      return isRecordType(text) ? labelOf(text) : text;
    default:
      return text;
  }
}

/** What a field sorts by: numbers and dates by their value, the rest by their text. */
export function sortKeyOf(lookup: Lookup, field: Field, row: Row): string | number {
  const value = valueAt(row, field.field);
  if (field.kind === 'number' || field.kind === 'money') return (value as number | null) ?? -1;
  if (field.kind === 'date' || field.kind === 'dateTime') return Date.parse(value as string) || 0;
  return textOf(lookup, field, row);
}
