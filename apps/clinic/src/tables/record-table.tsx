import { ActionIcon } from '@mantine/core';
import { IconLock, IconPencil } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useCan, useControl, useListAccess } from 'rolecall/react';
import { useApi } from '../data/data-provider.tsx';
import { descriptions, labelOf, pathOf } from '../records/descriptions.ts';
import { titleOf } from '../records/format.ts';
import type { Row, TableName } from '../records/types.ts';
import { DataTable } from './data-table.tsx';

interface RecordTableProps {
  table: TableName;
  rows: readonly Row[];
  /** A field to leave out, because the screen around the table already says it. */
  omit?: string;
  compact?: boolean;
  footer?: ReactNode;
}

/** Records of one type, with the columns that the user may read and an Edit button for each. */
export function RecordTable({ table, rows, omit, ...rest }: RecordTableProps): ReactNode {
  // The rows are shown as they were sent. To filter them again would drop any whose deciding field is hidden.
  const list = useListAccess(table, rows);
  const columns = list.columns(
    descriptions[table].fields.filter(({ field, detailOnly }) => !detailOnly && field !== omit),
  );
  const editsSome = useCan('update', table);
  return (
    <DataTable
      table={table}
      label={labelOf(table)}
      rows={rows}
      columns={columns}
      {...rest}
      actions={editsSome ? (row) => <EditButton table={table} row={row} /> : undefined}
    />
  );
}

function EditButton({ table, row }: { table: TableName; row: Row }): ReactNode {
  const api = useApi();
  const navigate = useNavigate();
  const edit = useControl('update', table, { record: row });
  const Icon = edit.allowed ? IconPencil : IconLock;
  return (
    <ActionIcon
      variant="subtle"
      color="gray"
      aria-label={`Edit ${titleOf(api, table, row)}`}
      onClick={() => navigate(`${pathOf(table, row.id)}/edit`)}
      {...edit.props}
    >
      <Icon size={16} aria-hidden />
    </ActionIcon>
  );
}
