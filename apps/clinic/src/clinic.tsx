import './register.ts';
import type { ReactNode } from 'react';
import { DataProvider } from './data/data-provider.tsx';
import type { Database } from './data/database.ts';
import { Notices } from './layout/notices.tsx';
import { Shell } from './layout/shell.tsx';
import { Sidebar } from './layout/sidebar.tsx';
import { ClinicRoutes } from './routes.tsx';

export interface ClinicProps {
  database: Database;
  /** Stops the clock at this local time, such as `2026-03-04T10:00`. Default: it runs. */
  today?: string | undefined;
  /** The whole app, the current screen alone, or the navigation alone. Default: `app`. */
  show?: 'app' | 'screen' | 'navigation' | undefined;
  /** A CSS height. Default: the window's for the app, the content's for a part of it. */
  height?: string | number | undefined;
  onSignOut?: (() => void) | undefined;
}

/** The app, beneath a router, a theme and a `PermissionProvider`. */
export function Clinic({
  database,
  today,
  show = 'app',
  height,
  onSignOut,
}: ClinicProps): ReactNode {
  return (
    <DataProvider database={database} today={today}>
      <div className="clinic" data-show={show} style={{ height }}>
        <Notices>
          {show === 'navigation' && <Sidebar />}
          {show === 'screen' && (
            <div className="clinic-main">
              <ClinicRoutes />
            </div>
          )}
          {show === 'app' && (
            <Shell onSignOut={onSignOut}>
              <ClinicRoutes />
            </Shell>
          )}
        </Notices>
      </div>
    </DataProvider>
  );
}
