import type { ReactNode } from 'react';

const PATHS = {
  group:
    'M5 6.5a2 2 0 1 0 0-4 2 2 0 0 0 0 4ZM1 12c0-2 1.8-3.5 4-3.5s4 1.5 4 3.5M9.5 2.6a2 2 0 0 1 0 3.8M11 8.9c1.2.6 2 1.7 2 3.1',
  persona:
    'M7 6.5a2.5 2.5 0 1 0 0-5 2.5 2.5 0 0 0 0 5ZM2.5 12.5C2.5 10.2 4.5 8.5 7 8.5s4.5 1.7 4.5 4',
  settings:
    'M4.5 3.5h5a3.5 3.5 0 0 1 0 7h-5a3.5 3.5 0 0 1 0-7ZM9.5 8.5a1.5 1.5 0 1 0 0-3 1.5 1.5 0 0 0 0 3Z',
  permissions: 'M4.5 12.5a3 3 0 1 0 0-6 3 3 0 0 0 0 6ZM6.7 7.3 12 2M10.5 3.5l2 2M8.7 5.3l1.5 1.5',
  compare: 'M1.5 2.5h4.5v9H1.5ZM8 2.5h4.5v9H8Z',
  overview: 'M1.5 2.5h11v9h-11ZM1.5 5.5h11M1.5 8.5h11M5.5 2.5v9',
  close: 'M3 3l8 8M11 3l-8 8',
  pin: 'M4.5 1.5h5M5.5 1.5v4L3 8.5h8l-2.5-3v-4M7 8.5V13',
  open: 'M8.5 1.5h4v4M12.5 1.5 8.5 5.5M5.5 12.5h-4v-4M1.5 12.5l4-4',
};

export function Icon({ name }: { name: keyof typeof PATHS }): ReactNode {
  return (
    <svg width="14" height="14" viewBox="0 0 14 14" aria-hidden="true" style={{ flex: 'none' }}>
      <path
        d={PATHS[name]}
        fill="none"
        stroke="currentColor"
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  );
}
