import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  useEffect,
  useSyncExternalStore,
} from 'react';
import { adoptStyles } from '../styles/adopt.ts';
import type { Layout } from './use-layout.ts';

/** Where the panel is, and how large, within the window as it is now. */
export interface Dock {
  readonly side: 'bottom' | 'right';
  readonly dimension: 'height' | 'width';
  readonly size: number;
  readonly min: number;
  readonly max: number;
  /** Whether the editor fits beside the tabs. */
  readonly isWide: boolean;
}

const STEP = 32;

function watchWindow(onChange: () => void): () => void {
  addEventListener('resize', onChange);
  return () => removeEventListener('resize', onChange);
}

/** Also makes room at the edge of the page, so that nothing stays out of reach behind the panel. */
export function useDock({ dock: side = 'bottom', height, width = 460 }: Layout): Dock {
  const windowWidth = useSyncExternalStore(watchWindow, () => innerWidth);
  const windowHeight = useSyncExternalStore(watchWindow, () => innerHeight);
  const atBottom = side === 'bottom';
  const max = (atBottom ? windowHeight : windowWidth) - 40;
  const min = Math.min(atBottom ? 160 : 360, max);
  const wanted = atBottom ? (height ?? Math.min(440, windowHeight / 2)) : width;
  const size = Math.round(Math.max(min, Math.min(max, wanted)));
  useEffect(() => {
    const css = `:root { padding-${side}: ${size}px; scroll-padding-${side}: ${size}px; }`;
    return adoptStyles(document, css);
  }, [side, size]);
  const isWide = (atBottom ? windowWidth : size) >= 860;
  return { side, dimension: atBottom ? 'height' : 'width', size, min, max, isWide };
}

/** The panel's inner edge, which is dragged or moved with the arrow keys. */
export function Resizer(props: { dock: Dock; onResize: (size: number) => void }): ReactNode {
  const { side, size, min, max } = props.dock;
  const atBottom = side === 'bottom';
  const resize = (to: number): void => props.onResize(Math.max(min, Math.min(max, to)));

  function onPointerMove({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { bottom, right } = (currentTarget.parentElement as Element).getBoundingClientRect();
    resize(Math.round(atBottom ? bottom - clientY : right - clientX));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const [grow, shrink] = atBottom ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
    const to = { [grow]: size + STEP, [shrink]: size - STEP, Home: min, End: max }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    resize(to);
  }

  return (
    <div
      className="resizer"
      // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- An <hr> cannot be moved.
      role="separator"
      // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- A separator that moves is a control.
      tabIndex={0}
      aria-label="Resize the panel"
      aria-orientation={atBottom ? 'horizontal' : 'vertical'}
      aria-valuenow={size}
      aria-valuemin={min}
      aria-valuemax={max}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
    />
  );
}
