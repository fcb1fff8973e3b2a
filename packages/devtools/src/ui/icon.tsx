import type { ReactNode } from 'react';

const PATHS = {
  logo: 'M8 1.5 2.5 3.5v4c0 3.3 2.2 5.8 5.5 7 3.3-1.2 5.5-3.7 5.5-7v-4zM5.6 8l1.7 1.7 3.2-3.4',
  check: 'm3.5 8.5 3 3 6-7',
  cross: 'm4 4 8 8m0-8-8 8',
  partial: 'M8 2.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11m0 0v11m2-10v9m1.7-7.5v6',
  lock: 'M3.5 7h9v6.5h-9zm2 0V5a2.5 2.5 0 0 1 5 0v2',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9m3.4 7.9 3.1 3.1',
  pick: 'M6 13.5H2.5v-11h11V6M7.5 7.5l2.4 6.5 1.2-2.9L14 9.9z',
  xray: 'M2 5V2.5h3m6 0h3V5m0 6v2.5h-3m-6 0H2V11m2.3-3S5.6 5.5 8 5.5 11.7 8 11.7 8 10.4 10.5 8 10.5 4.3 8 4.3 8M8 8h.01',
  link: 'm6.5 9.5 3-3M7 4.5l1-1a3.18 3.18 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3.18 3.18 0 0 1 3.5 8l1-1',
  report: 'M3.5 2h6l3 3v9h-9zM6 8h4m-4 3h4',
  reset: 'M3 8a5 5 0 1 0 1.6-3.7L2.5 6.3m0-3.5v3.5H6',
  dockBottom: 'M2 3h12v10H2zm0 6.5h12',
  dockRight: 'M2 3h12v10H2zm8 0v10',
  sun: 'M8 5.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5M8 1.5v1.2m0 10.6v1.2M1.5 8h1.2m10.6 0h1.2M3.4 3.4l.9.9m7.4 7.4.9.9m0-9.2-.9.9m-7.4 7.4-.9.9',
  moon: 'M13.5 9.5A5.7 5.7 0 0 1 6.5 2.5a5.7 5.7 0 1 0 7 7',
  chevron: 'm6 4 4 4-4 4',
  plus: 'M8 3.5v9M3.5 8h9',
  trash: 'M3 4.5h10m-7 0v-2h4v2m-5.5 0 .5 9h6l.5-9',
  warning: 'M8 2 1.5 13.5h13zm0 4.5v3m0 2v.01',
};

export type IconName = keyof typeof PATHS;

/** A decoration: whatever holds it must carry the words. */
export function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
