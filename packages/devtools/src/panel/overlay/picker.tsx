import type { MountedGate, PermissionStore } from '@rolecall/react/internal';
import { type ReactNode, useCallback, useEffect, useMemo, useRef, useState } from 'react';
import type { Controller } from '../../controller.ts';
import { type GateGroup, groupGates } from '../../gates/rows.ts';
import { gatesAround } from '../../page/fibers.ts';
import { boxOf, scrollAround } from '../../page/measure.ts';
import { elementAt, focusedElement, HOST } from '../../page/shadow-roots.ts';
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

/** A menu or a list is one gate with many questions, so those that match the element's text lead. */
export function groupsAt(
  store: PermissionStore,
  gates: readonly MountedGate[],
  element: Element | undefined,
): GateGroup[] {
  const text = element?.textContent?.trim().toLowerCase();
  const hinted = ({ row }: GateGroup): number =>
    +(!!text && row.label.toLowerCase().includes(text));
  return groupGates(store, gates).sort((a, b) => hinted(b) - hinted(a));
}

function focusInApp(): Element | undefined {
  const focused = focusedElement();
  return focused && focused.localName !== HOST ? focused : undefined;
}

/** A pane of glass over the app, so that no click reaches it and disabled controls can be picked. */
export function Picker({ controller, store, mounted, onEnd }: PickerProps): ReactNode {
  const [element, setElement] = useState<Element>();
  const glass = useRef<HTMLDivElement>(null);

  useEffect(() => {
    function pick(target: Element | undefined): void {
      if (!target) return;
      const gates = gatesAround(target, mounted);
      onEnd({ name: `the picked <${target.localName}>`, element: target, gates });
    }
    function onKey({ key }: KeyboardEvent): boolean {
      const target = key === 'Enter' || key === ' ' ? focusInApp() : undefined;
      if (target) pick(target);
      else if (key === 'Escape') onEnd();
      return !!target || key === 'Escape';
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
    // A move of the focus within a shadow root is not heard outside it, but the key that moved it is.
    for (const type of ['focusin', 'keyup']) {
      addEventListener(type, () => setElement((last) => focusInApp() ?? last), { signal });
    }
    controller.keyHandlers.add(onKey);
    return () => {
      stopped.abort();
      controller.keyHandlers.delete(onKey);
    };
  }, [controller, mounted, onEnd]);

  const rows = useMemo(
    () =>
      element ? groupsAt(store, gatesAround(element, mounted), element).map(({ row }) => row) : [],
    [store, element, mounted],
  );
  const [box] = useMeasured(useCallback(() => [element && boxOf(element)], [element]));
  const [first] = rows;
  const answer = first?.allowed ? 'allowed' : 'denied';
  const isSingle = rows.length === 1;
  const detail = isSingle ? `: ${answer}` : ` +${rows.length - 1}`;
  return (
    <>
      <div ref={glass} className="glass" />
      {box && (
        <Outline box={box} look={isSingle ? answer : 'neutral'}>
          {first ? first.label + detail : 'No gate'}
        </Outline>
      )}
    </>
  );
}
