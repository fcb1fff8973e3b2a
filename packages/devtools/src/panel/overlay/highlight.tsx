import type { MountedGate } from '@rolecall/react/internal';
import { type ReactNode, useCallback, useMemo } from 'react';
import type { GateRow } from '../../gates/rows.ts';
import { placesOf } from '../../page/fibers.ts';
import { type Box, boxOf, caretOf, isInView, rightEdge } from '../../page/measure.ts';
import { useMeasured } from './use-measured.ts';

interface HighlightProps {
  gates: readonly MountedGate[];
  row: GateRow;
}

const MAX_BOXES = 300;

/** Outlines what some gates draw, or where they would draw it. */
export function Highlight({ gates, row }: HighlightProps): ReactNode {
  const places = useMemo(() => placesOf(gates), [gates]);
  const boxes = useMeasured(
    useCallback(
      () =>
        places
          .flatMap((place) => (place.nodes.length > 0 ? place.nodes.map(boxOf) : [caretOf(place)]))
          .filter((box): box is Box => !!box && isInView(box))
          .slice(0, MAX_BOXES),
      [places],
    ),
  );
  return boxes.map((box, index) => (
    <Outline key={index} box={box} look={row.allowed ? 'allowed' : 'denied'}>
      {index === 0 && row.label}
    </Outline>
  ));
}

interface OutlineProps {
  box: Box;
  look: 'allowed' | 'denied' | 'neutral';
  children?: ReactNode;
}

/** A box over the page, with its label on whichever side has room. */
export function Outline({ box, look, children }: OutlineProps): ReactNode {
  const leftward = children && box.left > rightEdge() - 240;
  const sides = `${box.top < 28 ? 'inside' : ''} ${leftward ? 'leftward' : ''}`;
  return (
    <div className={`outline ${look}`} style={box}>
      {children && <span className={`flag ${sides}`}>{children}</span>}
    </div>
  );
}
