import { Anchor, Pagination, Table, Text, TextInput, VisuallyHidden } from '@mantine/core';
import { IconArrowDown, IconArrowsSort, IconArrowUp, IconSearch } from '@tabler/icons-react';
import type { MouseEvent, ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { pathOf } from '../records/descriptions.ts';
import type { Field, Row, TableName } from '../records/types.ts';
import { Cell } from './cell.tsx';
import { useTableRows } from './use-table-rows.ts';

const SORT_ICONS = { ascending: IconArrowUp, descending: IconArrowDown, none: IconArrowsSort };

interface DataTableProps<Item extends Row> {
  table: TableName;
  label: string;
  rows: readonly Item[];
  columns: readonly Field[];
  actions?: (row: Item) => ReactNode;
  /** Short pages and no search box, for a table that shares its screen. */
  compact?: boolean | undefined;
  empty?: string;
  footer?: ReactNode;
}

/** A searchable, sortable table whose rows open their records. It decides nothing about access. */
export function DataTable<Item extends Row>({
  table,
  label,
  rows,
  columns,
  actions,
  compact,
  empty = 'Nothing here yet.',
  footer,
}: DataTableProps<Item>): ReactNode {
  const navigate = useNavigate();
  const view = useTableRows(rows, columns, compact ? 6 : 15);

  function open(event: MouseEvent, row: Row): void {
    if (!(event.target as Element).closest('a, button')) void navigate(pathOf(table, row.id));
  }

  return (
    <>
      {!compact && (
        <div className="clinic-card-head">
          <TextInput
            type="search"
            aria-label={`Search ${label}`}
            placeholder="Search"
            leftSection={<IconSearch size={16} aria-hidden />}
            value={view.search}
            onChange={(event) => view.setSearch(event.target.value)}
            flex="0 1 20rem"
          />
          <Text size="sm" c="dimmed" aria-live="polite" flex="none">
            {view.matches === 1 ? '1 record' : `${view.matches} records`}
          </Text>
        </div>
      )}
      {view.matches === 0 ? (
        <p className="clinic-empty">{rows.length > 0 ? 'Nothing matches your search.' : empty}</p>
      ) : (
        <div className="clinic-table">
          <Table aria-label={label} highlightOnHover horizontalSpacing="md" verticalSpacing={9}>
            <Table.Thead>
              <Table.Tr>
                {columns.map(({ field, label }) => {
                  const direction = view.sort?.field === field ? view.sort.direction : undefined;
                  const Icon = SORT_ICONS[direction ?? 'none'];
                  return (
                    <Table.Th key={field} aria-sort={direction}>
                      <button type="button" onClick={() => view.sortBy(field)}>
                        {label}
                        <Icon size={13} aria-hidden />
                      </button>
                    </Table.Th>
                  );
                })}
                {actions && (
                  <Table.Th>
                    <VisuallyHidden>Actions</VisuallyHidden>
                  </Table.Th>
                )}
              </Table.Tr>
            </Table.Thead>
            <Table.Tbody>
              {view.shown.map((row) => (
                <Table.Tr key={row.id} onClick={(event) => open(event, row)}>
                  {columns.map((column, index) => (
                    <Table.Td key={column.field} data-kind={column.kind}>
                      {index === 0 ? (
                        <Anchor component={Link} to={pathOf(table, row.id)} inherit fw={550}>
                          <Cell field={column} row={row} />
                        </Anchor>
                      ) : (
                        <Cell field={column} row={row} />
                      )}
                    </Table.Td>
                  ))}
                  {actions && <Table.Td className="clinic-row-actions">{actions(row)}</Table.Td>}
                </Table.Tr>
              ))}
            </Table.Tbody>
          </Table>
        </div>
      )}
      <div className="clinic-table-foot">
        {footer}
        {view.pages > 1 && (
          <Pagination
            ml="auto"
            size="sm"
            total={view.pages}
            value={view.page}
            onChange={view.setPage}
            getControlProps={(control) => ({ 'aria-label': `${control} page` })}
            getItemProps={(page) => ({ 'aria-label': `page ${page}` })}
          />
        )}
      </div>
    </>
  );
}
