import { Button } from '@mantine/core';
import { IconPencil } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { Can, Control, useListAccess } from 'rolecall/react';
import { useApi } from '../data/data-provider.tsx';
import { NOT_FOUND } from '../data/reads.ts';
import { NotFound } from '../layout/dead-ends.tsx';
import { Note } from '../layout/note.tsx';
import { Card, Page } from '../layout/page.tsx';
import { descriptions, labelOf, pathOf } from '../records/descriptions.ts';
import { titleOf } from '../records/format.ts';
import type { Row, TableName } from '../records/types.ts';
import { valueAt } from '../records/values.ts';
import { Cell } from '../tables/cell.tsx';
import { QueryResults, ReportRunner } from './query-results.tsx';
import { SessionActions } from './session-actions.tsx';
import { StudentRecords } from './student-records.tsx';

export function DetailScreen({ table, id }: { table: TableName; id: string }): ReactNode {
  const api = useApi();
  const navigate = useNavigate();
  const record = api.get(table, id);
  if (!record) return <NotFound reason={NOT_FOUND} />;
  const isQuery = table === 'PublicList' || table === 'Report';

  return (
    <Page
      title={titleOf(api, table, record)}
      summary={isQuery ? api.get(table, id)?.description : undefined}
      back={{ to: pathOf(table), label: labelOf(table) }}
      actions={
        <>
          <Control action="update" subject={table} record={record}>
            <Button
              variant="default"
              leftSection={<IconPencil size={16} aria-hidden />}
              onClick={() => navigate(`${pathOf(table, id)}/edit`)}
            >
              Edit
            </Button>
          </Control>
          {table === 'Session' && <SessionActions session={record as Row<'Session'>} />}
        </>
      }
    >
      {!isQuery && (
        <>
          <Can
            action="update"
            subject={table}
            record={record}
            fallback={({ reason }) => <Note tone="locked">{reason}</Note>}
          />
          <Details table={table} record={record} />
        </>
      )}
      {table === 'Student' && <StudentRecords studentId={id} />}
      {table === 'PublicList' && <QueryResults table={table} id={id} />}
      {table === 'Report' && <ReportRunner report={record} />}
    </Page>
  );
}

function Details({ table, record }: { table: TableName; record: Row }): ReactNode {
  const fields = useListAccess(table, [record])
    .columns(descriptions[table].fields)
    .filter(({ field }) => valueAt(record, field) !== undefined);
  return (
    <Card>
      <dl className="clinic-details">
        {fields.map((field) => (
          <div key={field.field} data-kind={field.kind}>
            <dt>{field.label}</dt>
            <dd>
              <Cell field={field} row={record} linked />
            </dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}
