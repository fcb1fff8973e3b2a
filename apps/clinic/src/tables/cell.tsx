import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useApi } from '../data/data-provider.tsx';
import { COMPLETED, READY } from '../records/care.ts';
import { pathOf } from '../records/descriptions.ts';
import { textOf } from '../records/format.ts';
import type { Field, Row } from '../records/types.ts';
import { valueAt } from '../records/values.ts';

const COLORS: Record<string, string> = {
  Active: 'teal',
  Waitlisted: 'orange',
  [READY]: 'orange',
  [COMPLETED]: 'teal',
  'In progress': 'indigo',
};

interface CellProps {
  field: Field;
  row: Row;
  /** Makes a reference a link to its record. */
  linked?: boolean;
}

/** The value of one field. */
export function Cell({ field, row, linked }: CellProps): ReactNode {
  const api = useApi();
  const text = textOf(api, field, row);
  if (text === '') return <span className="clinic-blank">—</span>;
  if (field.field === 'status') {
    return (
      <span className="clinic-badge" data-color={COLORS[text]}>
        {text}
      </span>
    );
  }
  if (!linked || !('to' in field)) return text;
  const id = valueAt(row, field.kind === 'embedded' ? `${field.field}.id` : field.field);
  const target = api.get(field.to, id as string);
  if (!target) return text;
  return (
    <Anchor component={Link} to={pathOf(field.to, target.id)} inherit>
      {text}
    </Anchor>
  );
}
