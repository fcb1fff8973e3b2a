import dayjs from 'dayjs';
import type { Lookup } from '../records/format.ts';
import type { Field } from '../records/types.ts';
import { fromPaths, valueAt } from '../records/values.ts';

/** What an input holds. */
export type Input = string | boolean | string[];

export function toInput(field: Field, value: unknown): Input {
  if (field.kind === 'boolean') return value === true;
  if (field.kind === 'columns') return Array.isArray(value) ? value : [];
  if (value == null) return '';
  if (field.kind === 'dateTime') return dayjs(value as string).format('YYYY-MM-DDTHH:mm');
  if (field.kind === 'embedded') return (value as { id?: string }).id ?? '';
  return String(value as string | number);
}

/** The value that an input stands for. An empty one is "none" if the field is optional. */
export function fromInput(lookup: Lookup, field: Field, input: Input): unknown {
  if (typeof input !== 'string') return input;
  if (input.trim() === '') return field.optional ? null : '';
  switch (field.kind) {
    case 'number':
    case 'money':
      return Number(input);
    case 'dateTime':
      return dayjs(input).isValid() ? dayjs(input).toISOString() : input;
    case 'embedded': {
      const source = lookup.get(field.to, input) ?? { id: input };
      return fromPaths(field.copies.map((part) => [part, valueAt(source, part)]));
    }
    default:
      return input.trim();
  }
}
