import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Can } from 'rolecall/react';
import { useApi } from '../data/data-provider.tsx';
import { Note } from '../layout/note.tsx';
import { Card, Page } from '../layout/page.tsx';
import { descriptions, labelOf, pathOf } from '../records/descriptions.ts';
import type { TableName } from '../records/types.ts';
import { RecordTable } from '../tables/record-table.tsx';

export function ListScreen({ table }: { table: TableName }): ReactNode {
  const rows = useApi().list(table);
  const { noun, summary } = descriptions[table];
  return (
    <Page
      title={labelOf(table)}
      summary={summary}
      actions={
        <Can action="create" subject={table}>
          <Button
            component={Link}
            to={`${pathOf(table)}/new`}
            leftSection={<IconPlus size={16} aria-hidden />}
          >
            New {noun}
          </Button>
        </Can>
      }
    >
      <Can
        action="update"
        subject={table}
        fallback={({ reason }) => <Note tone="locked">{reason}</Note>}
      />
      <Card>
        <RecordTable table={table} rows={rows} />
      </Card>
    </Page>
  );
}
