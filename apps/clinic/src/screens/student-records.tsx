import { Button, Tabs } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { createSearchParams, Link } from 'react-router';
import { Can, useMenu } from 'rolecall/react';
import { useApi } from '../data/data-provider.tsx';
import { Card } from '../layout/page.tsx';
import { descriptions, labelOf, pathOf } from '../records/descriptions.ts';
import { RecordTable } from '../tables/record-table.tsx';

const TABS = (
  ['Appointment', 'Session', 'Authorization', 'Diagnosis', 'AssociatedPerson', 'Contract'] as const
).map((subject) => ({ subject, can: { action: 'read', subject } as const }));

/** A student's other records, a tab for each type that the user may read. */
export function StudentRecords({ studentId }: { studentId: string }): ReactNode {
  const api = useApi();
  const tabs = useMenu(TABS).map(({ subject }) => ({
    table: subject,
    rows: api.list(subject).filter((row) => row.studentId === studentId),
  }));
  const [chosen, setChosen] = useState<string | null>(null);
  const open = tabs.find(({ table }) => table === chosen) ?? tabs[0];
  if (!open) return null;
  const { table, rows } = open;

  return (
    <Card>
      <Tabs value={table} onChange={setChosen}>
        <Tabs.List className="clinic-tabs" aria-label="Records of this student">
          {tabs.map((tab) => (
            <Tabs.Tab key={tab.table} value={tab.table}>
              {labelOf(tab.table)} <span className="clinic-badge">{tab.rows.length}</span>
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel key={table} value={table}>
          <RecordTable
            table={table}
            rows={rows}
            omit="studentId"
            compact
            footer={
              <Can action="create" subject={table}>
                <Button
                  component={Link}
                  to={`${pathOf(table)}/new?${createSearchParams({ studentId }).toString()}`}
                  variant="subtle"
                  size="compact-sm"
                  leftSection={<IconPlus size={16} aria-hidden />}
                >
                  Add {descriptions[table].noun}
                </Button>
              </Can>
            }
          />
        </Tabs.Panel>
      </Tabs>
    </Card>
  );
}
