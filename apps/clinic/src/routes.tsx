import type { ReactNode } from 'react';
import { Outlet, Route, Routes, useParams } from 'react-router';
import { findMenuItem, RouteGuard } from 'rolecall/react';
import { CalendarScreen } from './calendar/calendar-screen.tsx';
import { Denied, Loading, NotFound } from './layout/dead-ends.tsx';
import { menu } from './menu.ts';
import { pathOf, tableNames } from './records/descriptions.ts';
import type { TableName } from './records/types.ts';
import { DetailScreen } from './screens/detail-screen.tsx';
import { EditScreen, NewScreen } from './screens/form-screens.tsx';
import { ListScreen } from './screens/list-screen.tsx';
import { TodayScreen } from './screens/today-screen.tsx';

/** Guards the routes beneath it with what the menu requires for a path. */
function MenuGuard({ path }: { path: string }): ReactNode {
  const item = findMenuItem(menu, (item) => 'path' in item && item.path === path);
  if (!item) return <NotFound />;
  return (
    <RouteGuard
      can={item.can}
      pending={<Loading />}
      denied={({ reason }) => <Denied reason={reason} />}
    >
      <Outlet key={path} />
    </RouteGuard>
  );
}

/** Gives a screen the record of the URL, and fresh state for each record. */
function WithId({
  table,
  screen: Screen,
}: {
  table: TableName;
  screen: typeof DetailScreen;
}): ReactNode {
  const { id = '' } = useParams();
  return <Screen key={id} table={table} id={id} />;
}

const screens = {
  '/': <TodayScreen />,
  '/calendar': <CalendarScreen schedule="mine" />,
  '/schedule-views': <CalendarScreen schedule="staff" />,
};

export function ClinicRoutes(): ReactNode {
  return (
    <Routes>
      {Object.entries(screens).map(([path, screen]) => (
        <Route key={path} path={path} element={<MenuGuard path={path} />}>
          <Route index element={screen} />
        </Route>
      ))}
      {tableNames.map((table) => (
        <Route key={table} path={pathOf(table)} element={<MenuGuard path={pathOf(table)} />}>
          <Route index element={<ListScreen table={table} />} />
          <Route path="new" element={<NewScreen table={table} />} />
          <Route path=":id" element={<WithId table={table} screen={DetailScreen} />} />
          <Route path=":id/edit" element={<WithId table={table} screen={EditScreen} />} />
        </Route>
      ))}
      <Route path="*" element={<NotFound />} />
    </Routes>
  );
}
