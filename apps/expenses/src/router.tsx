import { Heading, TabNav } from '@radix-ui/themes';
import {
  createRootRoute,
  createRoute,
  createRouter,
  Link,
  notFound,
  Outlet,
  useLocation,
} from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { findDenial, type Registered, type Requirement, useMenu } from 'rolecall/react';
import { access, listExpenses } from './api.ts';
import { ExpenseForm } from './expense-form.tsx';
import { ExpenseTable } from './expense-table.tsx';
import { useText } from './language.ts';

const MENU = [
  { to: '/', label: 'Expenses', can: { action: 'read', subject: 'Expense' } },
  { to: '/payouts', label: 'Payouts', can: { action: 'read', subject: 'Payout' } },
] as const;
const [EXPENSES, PAYOUTS] = MENU;

async function guard(can: Requirement<Registered>): Promise<void> {
  const denial = findDenial(await access.ability(), can);
  if (denial) throw notFound({ data: denial.reason });
}

function Layout(): ReactNode {
  const t = useText();
  const { pathname } = useLocation();
  return (
    <>
      <TabNav.Root mb="5">
        {useMenu(MENU).map(({ to, label }) => (
          <TabNav.Link key={to} asChild active={to === pathname}>
            <Link to={to}>{t(label)}</Link>
          </TabNav.Link>
        ))}
      </TabNav.Root>
      <main>
        <Outlet />
      </main>
    </>
  );
}

function DeadEnd({ data: reason }: { data?: unknown }): ReactNode {
  return (
    <>
      <Heading>{useText()(reason ? 'No access' : 'Not found')}</Heading>
      <p>{typeof reason === 'string' && reason}</p>
    </>
  );
}

const root = createRootRoute({ component: Layout });

const list = createRoute({
  getParentRoute: () => root,
  path: EXPENSES.to,
  beforeLoad: () => guard(EXPENSES.can),
  loader: listExpenses,
  component: () => <ExpenseTable title="Expenses" action="approve" data={list.useLoaderData()} />,
});

const payouts = createRoute({
  getParentRoute: () => root,
  path: PAYOUTS.to,
  beforeLoad: () => guard(PAYOUTS.can),
  loader: async () => (await listExpenses()).filter(({ status }) => status === 'approved'),
  component: () => <ExpenseTable title="Payouts" action="pay" data={payouts.useLoaderData()} />,
});

const create = createRoute({
  getParentRoute: () => root,
  path: '/new',
  beforeLoad: () => guard({ action: 'create', subject: 'Expense' }),
  component: ExpenseForm,
});

const edit = createRoute({
  getParentRoute: () => root,
  path: '/expenses/$id',
  async loader({ params }) {
    const expense = (await listExpenses()).find(({ id }) => id === params.id);
    if (!expense) throw notFound();
    return expense;
  },
  component: () => <ExpenseForm record={edit.useLoaderData()} />,
});

export const router = createRouter({
  routeTree: root.addChildren([list, payouts, create, edit]),
  defaultNotFoundComponent: DeadEnd,
  // A cached page would show what was loaded for another user.
  defaultGcTime: 0,
});
