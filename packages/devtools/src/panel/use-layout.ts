import { useCallback, useEffect, useState } from 'react';
import { load, save } from '../share/storage.ts';

const CHOICES = {
  open: [true, false],
  dock: ['bottom', 'right'],
  theme: ['light', 'dark'],
  tab: ['profile', 'gates', 'matrix', 'differences', 'log'],
} as const;

/** What someone has chosen about the panel. What they have not chosen is left out. */
export type Layout = {
  readonly [Name in keyof typeof CHOICES]?: (typeof CHOICES)[Name][number];
} & {
  readonly height?: number;
  readonly width?: number;
};

/** The stored layout, without any part that makes no sense. It is not worth a message. */
export function loadLayout(): Layout {
  try {
    const parts = Object.entries(load('layout') ?? {}).filter(([name, value]) =>
      Object.hasOwn(CHOICES, name)
        ? CHOICES[name as keyof typeof CHOICES].some((choice) => choice === value)
        : (name === 'height' || name === 'width') && Number.isFinite(value),
    );
    return Object.fromEntries(parts);
  } catch {
    return {};
  }
}

export function useLayout(persist: boolean): [Layout, (change: Layout) => void] {
  const [first] = useState(() => (persist ? loadLayout() : {}));
  const [layout, setLayout] = useState(first);
  useEffect(() => {
    if (persist && layout !== first) save('layout', layout);
  }, [persist, layout, first]);
  return [layout, useCallback((change) => setLayout((old) => ({ ...old, ...change })), [])];
}
