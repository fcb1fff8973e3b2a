// A locked control may have a menu open all the same: access was lost while it was open, or it opens
// on hover and nothing tells its trigger from a tooltip's. The lock then goes on to the menu.
import { lockElement, matching, type Undo } from './lock-element.ts';
import { LISTS, OPENERS, referredTo } from './roles.ts';

/** For each locked element, what locks the menus that it has opened since. */
const lookAgain = new WeakMap<Element, () => void>();

/** Only the control that the user came to last can open anything, so one observer serves them all. */
let approached: Element;
let observer: MutationObserver | undefined;

/** Locks the menus and lists that `element` names or has among its `popups`, now and as they open. */
export function lockMenus(element: Element, popups: () => Element[], reason: string): Undo {
  const locked = new Map<Element, Undo[]>();
  function lockFrom(opener: Element, others: Element[] = []): void {
    const named = matching(opener, OPENERS).flatMap((one) => referredTo(one, 'aria-controls'));
    const all = [...named.filter(hasOnlyLockedOpeners), ...others];
    for (const menu of all.flatMap((popup) => matching(popup, LISTS))) {
      if (locked.has(menu)) continue;
      locked.set(menu, [...lockElement(menu, reason), ...hide(menu)]);
      lockFrom(menu);
    }
  }
  const look = (): void => lockFrom(element, popups());
  look();
  lookAgain.set(element, look);
  // These stay after the lock, and then find nothing to call.
  for (const type of ['mouseover', 'focusin']) element.addEventListener(type, approach);
  return () => {
    if (lookAgain.get(element) === look) lookAgain.delete(element);
    for (const undo of [...locked.values()].flat()) undo();
  };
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
