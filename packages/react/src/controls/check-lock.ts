// Locks that do not hold. For development only.
'use client';

import { type ReactElement, useEffect, useRef } from 'react';
import { reportOnce } from '../gates/report-once.ts';
import type { Props } from '../gates/slot.ts';

/** Call it once the last way to lock has been tried. */
export function checkLock(
  child: ReactElement,
  drawsNothing: boolean,
  areItemsDisabled: boolean,
): void {
  if (drawsNothing) {
    reportOnce(
      `<Control> has nothing to lock: ${nameOf(child)} draws no element. Put it around the button or field itself.`,
    );
  } else if (!areItemsDisabled) {
    reportOnce(
      `<Control> cannot lock ${nameOf(child)}: a parent can choose it, and it heeds neither \`disabled\` nor \`isDisabled\`. Put the gate directly around the kit’s item. If it is there already, use \`useCan\` and disable the item as its kit does, which may be in its data.`,
    );
  }
}

/**
 * Under an item's `asChild` or `render`, a gate disables the element and the kit does not know. Most
 * kits then pass over it. One that does not shows only by choosing it.
 */
export function useChosenCheck(passed: Props | undefined, reason: string | undefined): void {
  const isItem = passed?.role === 'tab' || passed?.role === 'radio';
  const isLocked = isItem && reason !== undefined;
  const isChosen = String(passed?.['aria-selected'] ?? passed?.['aria-checked']) === 'true';
  const wasLockedOut = useRef(false);
  useEffect(() => {
    if (isLocked && isChosen && wasLockedOut.current) {
      reportOnce(
        'A denied tab or radio was chosen. Put <Control> around the kit’s item, not inside it, so that the kit knows to pass over it.',
      );
    }
    wasLockedOut.current = isLocked && !isChosen;
  }, [isLocked, isChosen]);
}

function nameOf({ type }: ReactElement): string {
  const { displayName, name } = type as { displayName?: string; name?: string };
  return `<${typeof type === 'string' ? type : (displayName ?? name ?? 'its child')}>`;
}
