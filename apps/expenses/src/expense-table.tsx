import {
  Link as Anchor,
  Badge,
  Button,
  Callout,
  Checkbox,
  DropdownMenu,
  Flex,
  Grid,
  Heading,
  Table,
} from '@radix-ui/themes';
import { Link, useRouter } from '@tanstack/react-router';
import { rowSelectionFeature, tableFeatures, useTable } from '@tanstack/react-table';
import { type ReactNode, use } from 'react';
import { Can, Control, type ListRow, type Registered, useListAccess } from 'rolecall/react';
import { deleteExpense, saveExpense } from './api.ts';
import { LanguageContext, useText } from './language.ts';
import type { Expense } from './policy.ts';
import { NAMES, STATUSES, TEAMS } from './sample-data.ts';

type Row = ListRow<Registered, 'Expense', Expense>;

const features = tableFeatures({ rowSelectionFeature });

const totalOf = ({ values }: Row): number =>
  (values.items ?? []).reduce((sum, { amount = 0 }) => sum + amount, 0);

const COLUMNS = [
  { field: 'title', header: 'Title', accessorFn: ({ values }: Row) => values.title },
  { field: 'ownerId', header: 'Owner', accessorFn: (row: Row) => NAMES[`${row.values.ownerId}`] },
  { field: 'teamId', header: 'Team', accessorFn: (row: Row) => TEAMS[`${row.values.teamId}`] },
  { field: 'costCenter', header: 'Cost center', accessorFn: (row: Row) => row.values.costCenter },
  { field: 'status', header: 'Status', accessorFn: ({ values }: Row) => values.status },
  { field: 'items', header: 'Total', accessorFn: totalOf },
] as const;

const COLORS: Record<string, 'blue' | 'green'> = { submitted: 'blue', approved: 'green' };
const justify = (column: string): 'start' | 'end' => (column === 'Total' ? 'end' : 'start');

const ACTIONS = {
  approve: { label: 'Approve', run: (id: string) => saveExpense(id, { status: 'approved' }) },
  pay: { label: 'Pay', run: (id: string) => saveExpense(id, { status: 'paid' }) },
  delete: { label: 'Delete', run: deleteExpense },
};
type Action = keyof typeof ACTIONS;

export function ExpenseTable(props: { title: string; action: Action; data: Expense[] }): ReactNode {
  const t = useText();
  const router = useRouter();
  const money = new Intl.NumberFormat(use(LanguageContext), { style: 'currency', currency: 'EUR' });
  const list = useListAccess('Expense', props.data);
  const table = useTable({
    features,
    data: list.rows,
    columns: list.columns(COLUMNS),
    getRowId: ({ values }) => `${values.id}`,
  });
  const selected = table.getSelectedRowModel().rows.map((row) => row.original);
  const { allowed, denied } = list.bulk(props.action, selected);

  async function run(action: Action, rows: Row[]): Promise<void> {
    await Promise.all(rows.map(({ values }) => ACTIONS[action].run(`${values.id}`)));
    table.resetRowSelection();
    await router.invalidate();
  }

  function draw(column: string, value: string, id: string): ReactNode {
    if (column === 'Title')
      return (
        <Anchor asChild>
          <Link to={`/expenses/${id}`}>{value}</Link>
        </Anchor>
      );
    if (column === 'Status')
      return (
        <Badge color={COLORS[value] ?? 'gray'} highContrast>
          {t(STATUSES[value] ?? value)}
        </Badge>
      );
    if (column === 'Total') return money.format(Number(value));
    return column === 'Team' ? t(value) : value;
  }

  return (
    <Grid gap="4" columns="1">
      <Flex gap="3" align="center" wrap="wrap">
        <Heading mr="auto">{t(props.title)}</Heading>
        <Can action={props.action} subject="Expense">
          <Button
            variant="soft"
            disabled={!allowed.length}
            onClick={() => run(props.action, allowed)}
          >
            {t(ACTIONS[props.action].label)} ({allowed.length})
          </Button>
        </Can>
        <Can action="create" subject="Expense">
          <Button onClick={() => router.navigate({ to: '/new' })}>{t('New expense')}</Button>
        </Can>
      </Flex>
      <Table.Root variant="surface">
        <Table.Header>
          <Table.Row>
            <Table.Cell />
            {table.getAllLeafColumns().map(({ id }) => (
              <Table.ColumnHeaderCell key={id} justify={justify(id)}>
                {t(id)}
              </Table.ColumnHeaderCell>
            ))}
            <Table.Cell />
          </Table.Row>
        </Table.Header>
        <Table.Body>
          {table.getRowModel().rows.map((row) => (
            <Table.Row key={row.id} align="center">
              <Table.Cell>
                <Checkbox
                  mt="1"
                  aria-label={`${t('Select')}: ${row.original.values.title}`}
                  checked={row.getIsSelected()}
                  onCheckedChange={() => row.toggleSelected()}
                />
              </Table.Cell>
              {row.getAllCells().map(({ column: { id } }) => (
                <Table.Cell key={id} justify={justify(id)}>
                  {draw(id, row.getValue<string>(id) ?? '—', row.id)}
                </Table.Cell>
              ))}
              <Table.Cell justify="end">
                <RowMenu row={row.original} run={(action) => run(action, [row.original])} />
              </Table.Cell>
            </Table.Row>
          ))}
        </Table.Body>
      </Table.Root>
      {list.rows.length === 0 && t('Nothing here.')}
      <Grid gap="2" aria-live="polite">
        {denied.map(({ row, decision }) => (
          <Callout.Root key={row.values.id} size="1" color="amber" highContrast>
            <Callout.Text>
              <b>{row.values.title}:</b> {decision.reason}
            </Callout.Text>
          </Callout.Root>
        ))}
      </Grid>
    </Grid>
  );
}

function RowMenu({ row, run }: { row: Row; run: (action: Action) => unknown }): ReactNode {
  const t = useText();
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger aria-label={`${t('Actions')}: ${row.values.title}`}>
        <Button size="1" variant="soft" color="gray">
          ⋯
        </Button>
      </DropdownMenu.Trigger>
      <DropdownMenu.Content variant="soft" align="end">
        {(['approve', 'pay', 'delete'] as const).map((action) => (
          <Control key={action} action={action} subject="Expense" record={row.values}>
            <DropdownMenu.Item onSelect={() => run(action)}>
              {t(ACTIONS[action].label)}
              {!row.can(action) && <small>{row.explain(action).reason}</small>}
            </DropdownMenu.Item>
          </Control>
        ))}
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}
