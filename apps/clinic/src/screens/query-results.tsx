import { Button, Group } from '@mantine/core';
import { IconDownload, IconPlayerPlay } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { Control } from 'rolecall/react';
import { useApi } from '../data/data-provider.tsx';
import { Note } from '../layout/note.tsx';
import { useNotify } from '../layout/notices.tsx';
import { Card } from '../layout/page.tsx';
import type { Row } from '../records/types.ts';
import { DataTable } from '../tables/data-table.tsx';

/** Asked for at each render and never kept, so the results are always the current user's. */
export function QueryResults({
  table,
  id,
}: {
  table: 'PublicList' | 'Report';
  id: string;
}): ReactNode {
  const result = useApi().run(table, id);
  if (!result.ok) return <Note tone="locked">{result.reason}</Note>;
  const { withheld, ...found } = result.value;
  return (
    <>
      {withheld > 0 && (
        <Note tone="locked">
          {withheld === 1 ? '1 column is' : `${withheld} columns are`} left out, because you do not
          have access.
        </Note>
      )}
      <Card>
        <DataTable label="Results" {...found} />
      </Card>
    </>
  );
}

export function ReportRunner({ report }: { report: Row<'Report'> }): ReactNode {
  const api = useApi();
  const notify = useNotify();
  const [hasRun, setHasRun] = useState(false);

  function exportCsv(): void {
    const result = api.exportCsv(report.id);
    if (result.ok) download(`${report.name ?? 'Report'}.csv`, result.value);
    else notify(result.reason, 'refused');
  }

  return (
    <>
      <Group gap="xs">
        <Control action="run" subject="Report" record={report}>
          <Button
            leftSection={<IconPlayerPlay size={16} aria-hidden />}
            onClick={() => setHasRun(true)}
          >
            Run report
          </Button>
        </Control>
        <Control action="export" subject="Report" record={report}>
          <Button
            variant="default"
            leftSection={<IconDownload size={16} aria-hidden />}
            onClick={exportCsv}
          >
            Export CSV
          </Button>
        </Control>
      </Group>
      {hasRun ? (
        <QueryResults table="Report" id={report.id} />
      ) : (
        <Card>
          <p className="clinic-empty">
            Run the report to see the rows and columns that you have access to.
          </p>
        </Card>
      )}
    </>
  );
}

function download(name: string, csv: string): void {
  // The byte order mark makes Excel read the file as UTF-8.
  const href = URL.createObjectURL(new Blob(['\uFEFF', csv], { type: 'text/csv' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
