import { type ReactNode, useState } from 'react';
import { MemoryRouter } from 'react-router';
import { Clinic, type ClinicProps } from './clinic.tsx';
import { ClinicTheme } from './clinic-theme.tsx';
import { createMemoryStorage } from './data/storage.ts';

export interface ClinicAppProps extends Partial<Omit<ClinicProps, 'onSignOut'>> {
  /** The screen to open first, such as `/students/student-1`. Default: `/`. */
  path?: string | undefined;
}

/**
 * The clinic, to put beneath any `PermissionProvider`. Each one has its own history and, unless it is
 * given `storage`, its own data, so several can share a page.
 */
export function ClinicApp({ path = '/', storage, ...props }: ClinicAppProps): ReactNode {
  const [memory] = useState(createMemoryStorage);
  return (
    <ClinicTheme>
      <MemoryRouter key={path} initialEntries={[path]}>
        <Clinic key={props.today} storage={storage ?? memory} {...props} />
      </MemoryRouter>
    </ClinicTheme>
  );
}
