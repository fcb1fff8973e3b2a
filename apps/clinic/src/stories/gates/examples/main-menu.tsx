import type { ReactNode } from 'react';
import { type MenuItem, type Registered, useMenu } from 'rolecall/react';

export interface Item extends MenuItem<Registered> {
  label: string;
  children?: readonly Item[];
}

export const items: Item[] = [
  { label: 'Students', can: { action: 'read', subject: 'Student' } },
  {
    label: 'Scheduling',
    children: [
      { label: 'Calendar', can: { action: 'read', subject: 'Calendar' } },
      { label: 'Schedule views', can: { action: 'read', subject: 'ScheduleView' } },
    ],
  },
  {
    label: 'Management',
    children: [
      { label: 'Session approvals', can: { action: 'read', subject: 'SessionApproval' } },
      { label: 'Reports', can: { action: 'run', subject: 'Report' } },
    ],
  },
];

export function MainMenu(props: { items: readonly Item[] }): ReactNode {
  return <nav aria-label="Main">{list(useMenu(props.items))}</nav>;
}

function list(shown: readonly Item[]): ReactNode {
  return (
    <ul>
      {shown.map(({ label, children }) => (
        <li key={label}>
          {label}
          {children && list(children)}
        </li>
      ))}
    </ul>
  );
}
