import type { MountedGate, PermissionStore } from '@rolecall/react/internal';
import { type ReactNode, useCallback, useEffect, useMemo, useRef, useState } from 'react';
import type { Controller } from '../../controller.ts';
import { groupGates } from '../../gates/rows.ts';
import { counted } from '../../labels.ts';
import { gatesAround } from '../../page/fibers.ts';
import { boxOf, elementAt, scrollAround } from '../../page/measure.ts';
import { Outline } from './highlight.tsx';
import { useMeasured } from './use-measured.ts';

/** What was pointed at, and its gates. */
export interface Picked {
  /** To end a sentence with: "the picked <button>". */
  readonly name: string;
  readonly element?: Element;
  readonly gates: readonly MountedGate[];
}

interface PickerProps {
  controller: Controller;
  store: PermissionStore;
  mounted: readonly MountedGate[];
  /** Given nothing when picking is cancelled. */
  onEnd: (picked?: Picked) => void;
}

/** A pane of glass over the app, so that no click reaches it and disabled controls can be picked. */
export function Picker({ controller, store, mounted, onEnd }: PickerProps): ReactNode {
  const [element, setElement] = useState<Element>();
  const glass = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const isApp = (target: unknown): target is Element =>
      target instanceof Element && target.localName !== 'rolecall-devtools';
    function pick(target: Element | undefined): void {
      if (!target) return;
      const gates = gatesAround(target, mounted);
      onEnd({ name: `the picked <${target.localName}>`, element: target, gates });
    }
    function onKey({ key, target }: KeyboardEvent): boolean {
      const picks = (key === 'Enter' || key === ' ') && isApp(target);
      if (picks) pick(target);
      else if (key === 'Escape') onEnd();
      return picks || key === 'Escape';
    }
    const stopped = new AbortController();
    const { signal } = stopped;
    const pane = glass.current as HTMLDivElement;
    let pressed: Element | undefined;
    pane.addEventListener('pointermove', ({ x, y }) => setElement(elementAt(x, y)), { signal });
    pane.addEventListener('pointerdown', ({ x, y }) => (pressed = elementAt(x, y)), { signal });
    pane.addEventListener('click', () => pick(pressed), { signal });
    pane.addEventListener(
      'wheel',
      (event) => {
        event.preventDefault();
        scrollAround(elementAt(event.x, event.y), event.deltaX, event.deltaY);
      },
      { signal },
    );
    pane.addEventListener('pointerleave', () => setElement(undefined), { signal });
    addEventListener('focusin', ({ target }) => isApp(target) && setElement(target), { signal });
    controller.keyHandlers.add(onKey);
    return () => {
      stopped.abort();
      controller.keyHandlers.delete(onKey);
    };
  }, [controller, mounted, onEnd]);

  const rows = useMemo(
    () => (element ? groupGates(store, gatesAround(element, mounted)).map(({ row }) => row) : []),
    [store, element, mounted],
  );
  const [box] = useMeasured(useCallback(() => [element && boxOf(element)], [element]));
  const only = rows.length === 1 ? rows[0] : undefined;
  const answer = only?.allowed ? 'allowed' : 'denied';
  const several = rows.length > 0 ? counted(rows.length, 'question') : 'No gate';
  return (
    <>
      <div ref={glass} className="glass" />
      {box && (
        <Outline box={box} look={only ? answer : 'neutral'}>
          {only ? `${only.label}: ${answer}` : several}
        </Outline>
      )}
    </>
  );
}
