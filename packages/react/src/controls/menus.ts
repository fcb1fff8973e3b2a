// A locked control may have a menu open all the same: access was lost while it was open, or it opens
// on hover and nothing tells its trigger from a tooltip's. The lock then goes on to the menu.
import { lockElement, matching, type Undo } from './lock-element.ts';
import { LISTS, OPENERS, referredTo } from './roles.ts';

/** For each locked element, what locks the menus that it has opened since. */
const lookAgain = new WeakMap<Element, () => void>();

/** Only the control that the user came to last can open anything, so one observer serves them all. */
let approached: Element;
let observer: MutationObserver | undefined;

/** Links are left, so that a tooltip can lead to help. So is a dialog, which must be closed. */
const ACTIONS =
  ':is(button, input, select, textarea, [role=button]):not(dialog *, [role$=dialog] *)';

/** Locks the lists that `element` names, and what can act in its `popups`, now and as they open. */
export function lockMenus(element: Element, popups: () => Element[], reason: string): Undo {
  const locked = new Map<Element, Undo[]>();
  function lock(part: Element): void {
    if (locked.has(part)) return;
    locked.set(part, [...lockElement(part, reason), ...hide(part)]);
    listsNamedIn(part).forEach(lock);
  }
  function look(): void {
    listsNamedIn(element).forEach(lock);
    for (const popup of popups()) matching(popup, `${LISTS}, ${ACTIONS}`).forEach(lock);
  }
  look();
  lookAgain.set(element, look);
  // These stay after the lock, and then find nothing to call.
  for (const type of ['mouseover', 'focusin']) element.addEventListener(type, approach);
  return () => {
    if (lookAgain.get(element) === look) lookAgain.delete(element);
    for (const undo of [...locked.values()].flat()) undo();
  };
}

function listsNamedIn(element: Element): Element[] {
  return matching(element, OPENERS)
    .flatMap((opener) => referredTo(opener, 'aria-controls'))
    .filter(hasOnlyLockedOpeners)
    .flatMap((popup) => matching(popup, LISTS));
}

/** The rows of a table may share one menu, which a row that is allowed must still be able to use. */
function hasOnlyLockedOpeners(popup: Element): boolean {
  const root = popup.getRootNode() as ParentNode;
  return [...root.querySelectorAll(`[aria-controls~=${JSON.stringify(popup.id)}]`)].every(
    (opener) => opener.closest('[data-locked]'),
  );
}

function approach({ currentTarget }: Event): void {
  approached = currentTarget as Element;
  observer ??= new MutationObserver(() => {
    const look = lookAgain.get(approached);
    if (look) look();
    else observer?.disconnect();
  });
  observer.observe(approached.ownerDocument, { childList: true, subtree: true });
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
