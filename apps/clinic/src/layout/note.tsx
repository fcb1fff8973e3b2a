import { IconAlertTriangle, IconInfoCircle, IconLock } from '@tabler/icons-react';
import type { ReactNode } from 'react';

const ICONS = { info: IconInfoCircle, locked: IconLock, warning: IconAlertTriangle };

interface NoteProps {
  tone: keyof typeof ICONS;
  action?: ReactNode;
  children: ReactNode;
}

/** A banner that explains why a screen is as it is. */
export function Note({ tone, action, children }: NoteProps): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className="clinic-note" data-tone={tone} role={tone === 'warning' ? 'alert' : 'note'}>
      <Icon size={18} aria-hidden />
      <p>{children}</p>
      {action}
    </div>
  );
}
