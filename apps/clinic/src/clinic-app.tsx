import dayjs from 'dayjs';
import { type ReactNode, useMemo } from 'react';
import { MemoryRouter } from 'react-router';
import { Clinic, type ClinicProps } from './clinic.tsx';
import { ClinicTheme } from './clinic-theme.tsx';
import { createDatabase } from './data/database.ts';
import { seed } from './data/seed/index.ts';
import { createMemoryStorage, type KeyValueStorage } from './data/storage.ts';

export interface ClinicAppProps extends Pick<ClinicProps, 'today' | 'show' | 'height'> {
  /** The screen to open first, such as `/students/student-1`. Default: `/`. */
  path?: string | undefined;
  /** Where changes are kept. Default: in memory, for as long as this component is mounted. */
  storage?: KeyValueStorage | undefined;
}

/**
 * The clinic, to put beneath any `PermissionProvider`. Each one has its own history and its own data,
 * so several can share a page.
 */
export function ClinicApp({ path = '/', storage, today, ...props }: ClinicAppProps): ReactNode {
  const database = useMemo(
    () => createDatabase(seed(dayjs(today)), storage ?? createMemoryStorage()),
    [today, storage],
  );
  return (
    <ClinicTheme>
      <MemoryRouter key={`${path} ${today}`} initialEntries={[path]}>
        <Clinic database={database} today={today} {...props} />
      </MemoryRouter>
    </ClinicTheme>
  );
}
