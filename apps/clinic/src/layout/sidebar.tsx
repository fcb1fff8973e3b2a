import { IconChevronDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { NavLink } from 'react-router';
import { useMenu } from 'rolecall/react';
import { menu } from '../menu.ts';

export function Sidebar({ onNavigate }: { onNavigate?: () => void }): ReactNode {
  const sections = useMenu(menu);
  return (
    <nav className="clinic-nav" aria-label="Main">
      {sections.map((section) => (
        <details key={section.label} open>
          <summary>
            {section.label}
            <IconChevronDown size={14} aria-hidden />
          </summary>
          {section.children.map(({ label, path, icon: Icon }) => (
            <NavLink key={path} to={path} onClick={onNavigate}>
              <Icon size={17} stroke={1.7} aria-hidden />
              {label}
            </NavLink>
          ))}
        </details>
      ))}
    </nav>
  );
}
