import { ActionIcon, Burger, Text } from '@mantine/core';
import { IconLogout } from '@tabler/icons-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useLocation } from 'react-router';
import { useProfile } from 'rolecall/react';
import { totalaba } from 'rolecall/totalaba';
import { useApi } from '../data/data-provider.tsx';
import { Brand, Initials } from './brand.tsx';
import { Note } from './note.tsx';
import { ResetButton } from './reset-button.tsx';
import { Sidebar } from './sidebar.tsx';

interface ShellProps {
  onSignOut: (() => void) | undefined;
  children: ReactNode;
}

/** The header and the sidebar. It adapts to its own width, not the window's, so it can be embedded. */
export function Shell({ onSignOut, children }: ShellProps): ReactNode {
  const { storageProblem } = useApi();
  const [menuOpen, setMenuOpen] = useState(false);
  const { pathname } = useLocation();
  const main = useRef<HTMLElement>(null);

  // As after a page load, a new screen is read from its top.
  const shown = useRef(pathname);
  useEffect(() => {
    if (shown.current === pathname || !main.current) return;
    shown.current = pathname;
    main.current.scrollTop = 0;
    main.current.focus({ preventScroll: true });
  }, [pathname]);

  return (
    <div className="clinic-shell" data-menu-open={menuOpen || undefined}>
      <header className="clinic-header">
        <button type="button" className="clinic-skip" onClick={() => main.current?.focus()}>
          Skip to content
        </button>
        <Burger
          className="clinic-burger"
          size="sm"
          opened={menuOpen}
          onClick={() => setMenuOpen(!menuOpen)}
          aria-label="Menu"
          aria-expanded={menuOpen}
        />
        <Brand />
        <span className="clinic-badge clinic-sample-badge">Sample data</span>
        <CurrentUser />
        {onSignOut && (
          <ActionIcon
            variant="default"
            size="lg"
            aria-label="Sign out"
            title="Sign out"
            onClick={onSignOut}
          >
            <IconLogout size={18} aria-hidden />
          </ActionIcon>
        )}
      </header>
      <aside className="clinic-sidebar">
        <Sidebar onNavigate={() => setMenuOpen(false)} />
        <div className="clinic-sidebar-foot">
          <Text size="xs" c="dimmed">
            Every person and record here is invented.
          </Text>
          <ResetButton />
        </div>
      </aside>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so the keyboard must reach it */}
      <main className="clinic-main" ref={main} tabIndex={0}>
        {storageProblem && (
          <Note tone="warning" action={<ResetButton />}>
            {storageProblem}
          </Note>
        )}
        {children}
      </main>
    </div>
  );
}

function CurrentUser(): ReactNode {
  const profile = useProfile();
  const name = useApi().get('StaffMember', profile?.id)?.name ?? 'Guest user';
  return (
    <div className="clinic-user">
      {profile && (
        <>
          <div>
            <Text size="sm" fw={600} lh={1.25}>
              {name}
            </Text>
            <Text size="xs" c="dimmed">
              {totalaba.groups[profile.group]?.label ?? profile.group}
            </Text>
          </div>
          <Initials name={name} />
        </>
      )}
    </div>
  );
}
