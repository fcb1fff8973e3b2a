// A locked control may have a menu open all the same: access was lost while it was open, or it opens
// on hover and nothing tells its trigger from a tooltip's. The lock then goes on to the menu.
import { lockElement, matching, type Undo } from './lock-element.ts';
import { LISTS, OPENERS, referredTo } from './roles.ts';

/** For each locked element, what locks the menus that it has opened since. */
const lookAgain = new WeakMap<Element, () => void>();

/** Only the control that the user came to last can open anything, so one observer serves them all. */
let observer: MutationObserver | undefined;

/** The events by which a user comes to a control. A screen reader may send only the click. */
const APPROACHES = ['mouseover', 'focusin', 'click'];

/** Links are left, so that a tooltip can lead to help. So is a dialog, which must be closed. */
const ACTIONS =
  ':is(button, input, select, textarea, [role=button]):not(dialog *, [role$=dialog] *)';

/** Locks the lists that `element` names, and what can act in its `popups`, now and as they open. */
export function lockMenus(element: Element, popups: () => Element[], reason: string): Undo {
  const locked = new Map<Element, Undo[]>();
  function lock(part: Element): void {
    if (locked.has(part)) return;
    locked.set(part, [...lockElement(part, reason), ...hide(part)]);
    for (const type of APPROACHES) element.ownerDocument.addEventListener(type, yieldTo, true);
    listsNamedIn(part).forEach(lock);
  }
  function look(): void {
    listsNamedIn(element).forEach(lock);
    for (const popup of popups()) matching(popup, `${LISTS}, ${ACTIONS}`).forEach(lock);
  }
  function unlock(): void {
    for (const undo of [...locked.values()].flat()) undo();
    locked.clear();
    for (const type of APPROACHES) element.ownerDocument.removeEventListener(type, yieldTo, true);
  }
  // An opener that is allowed may have come to share a menu since it was locked.
  function yieldTo(event: Event): void {
    const [target] = event.composedPath() as Partial<Element>[];
    const opener = target?.closest?.('[aria-controls]');
    if (!opener || opener.closest('[data-locked]')) return;
    if (!listsOf(referredTo(opener, 'aria-controls')).some((list) => locked.has(list))) return;
    unlock();
    look();
  }
  look();
  lookAgain.set(element, look);
  // These stay after the lock, and then find nothing to call.
  for (const type of APPROACHES) element.addEventListener(type, approach);
  return () => {
    if (lookAgain.get(element) === look) lookAgain.delete(element);
    unlock();
  };
}

function listsNamedIn(element: Element): Element[] {
  const popups = matching(element, OPENERS).flatMap((one) => referredTo(one, 'aria-controls'));
  return listsOf(popups.filter(hasOnlyLockedOpeners));
}

function listsOf(popups: Element[]): Element[] {
  return popups.flatMap((popup) => matching(popup, LISTS));
}

/** The rows of a table may share one menu, which a row that is allowed must still be able to use. */
function hasOnlyLockedOpeners(popup: Element): boolean {
  const root = popup.getRootNode() as ParentNode;
  return [...root.querySelectorAll(`[aria-controls~=${JSON.stringify(popup.id)}]`)].every(
    (opener) => opener.closest('[data-locked]'),
  );
}

function approach({ currentTarget }: Event): void {
  const control = currentTarget as Element;
  stopObserving();
  const look = lookAgain.get(control);
  if (!look) return;
  observer = new MutationObserver(() => (lookAgain.get(control) ?? stopObserving)());
  observer.observe(control.ownerDocument, { childList: true, subtree: true });
  // A new observer has not heard of what opened just before it.
  look();
}

function stopObserving(): void {
  observer?.disconnect();
  observer = undefined;
}

/** A menu that holds the focus stays in sight, so that Escape still closes it. */
function hide(menu: Element): Undo[] {
  if (!menu.matches('[role=menu]') || menu.contains(menu.ownerDocument.activeElement)) return [];
  const { style } = menu as HTMLElement;
  const { visibility } = style;
  // Another lock has hidden it, and will bring it back.
  if (visibility === 'hidden') return [];
  style.visibility = 'hidden';
  return [() => Object.assign(style, { visibility })];
}
