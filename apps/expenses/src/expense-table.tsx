import { Link, useRouter } from '@tanstack/react-router';
import { rowSelectionFeature, tableFeatures, useTable } from '@tanstack/react-table';
import { Checkbox, DropdownMenu } from 'radix-ui';
import { type ReactNode, use } from 'react';
import { Can, Control, type ListRow, type Registered, useListAccess } from 'rolecall/react';
import { deleteExpense, saveExpense } from './api.ts';
import { LanguageContext, useText } from './language.ts';
import type { Expense } from './policy.ts';
import { NAMES, TEAMS } from './sample-data.ts';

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
    if (column === 'Title') return <Link to={`/expenses/${id}`}>{value}</Link>;
    if (column === 'Status') return <mark className={value}>{t(value)}</mark>;
    if (column === 'Total') return money.format(Number(value));
    return column === 'Team' ? t(value) : value;
  }

  return (
    <>
      <div className="bar">
        <h1>{t(props.title)}</h1>
        <Can action={props.action} subject="Expense">
          <button
            type="button"
            disabled={!allowed.length}
            onClick={() => run(props.action, allowed)}
          >
            {t(ACTIONS[props.action].label)} ({allowed.length})
          </button>
        </Can>
        <Can action="create" subject="Expense">
          <Link to="/new" className="primary">
            {t('New expense')}
          </Link>
        </Can>
      </div>
      <div className="card">
        <table>
          <thead>
            <tr>
              <td aria-label={t('Select')} />
              {table.getAllLeafColumns().map((column) => (
                <th key={column.id}>{t(column.id)}</th>
              ))}
              <td aria-label={t('Actions')} />
            </tr>
          </thead>
          <tbody>
            {table.getRowModel().rows.map((row) => (
              <tr key={row.id}>
                <td>
                  <Checkbox.Root
                    aria-label={`${t('Select')}: ${row.original.values.title}`}
                    checked={row.getIsSelected()}
                    onCheckedChange={() => row.toggleSelected()}
                  >
                    <Checkbox.Indicator>✓</Checkbox.Indicator>
                  </Checkbox.Root>
                </td>
                {row.getAllCells().map((cell) => (
                  <td key={cell.id}>
                    {draw(cell.column.id, cell.getValue<string>() ?? '—', row.id)}
                  </td>
                ))}
                <td>
                  <RowMenu row={row.original} run={(action) => run(action, [row.original])} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        {list.rows.length === 0 && <p>{t('Nothing here.')}</p>}
      </div>
      <div aria-live="polite">
        {denied.map(({ row, decision }) => (
          <p key={row.values.id} className="note">
            <b>{row.values.title}:</b> {decision.reason}
          </p>
        ))}
      </div>
    </>
  );
}

function RowMenu({ row, run }: { row: Row; run: (action: Action) => unknown }): ReactNode {
  const t = useText();
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger aria-label={`${t('Actions')}: ${row.values.title}`}>
        ⋯
      </DropdownMenu.Trigger>
      <DropdownMenu.Content className="popup" align="end">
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
