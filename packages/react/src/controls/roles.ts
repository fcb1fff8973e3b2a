// Kits share no props, but they share ARIA. These selectors tell what kind of control an element is.

/** What a parent may choose, by arrow keys or by typing, with no event on the item itself. */
export const ITEMS =
  'option, [type=radio], [role=tab], [role=option], [role=radio], [role^=menuitem], [role=treeitem]';

/** The parents of items. */
export const GROUPS =
  'select, [role=tablist], [role=listbox], [role=radiogroup], [role=menu], [role=menubar], [role=tree]';

/** The groups that pop up. */
export const LISTS = '[role=menu], [role=listbox]';

/** What opens a list or a dialog. */
export const OPENERS = '[aria-haspopup], [role=combobox]';

/** What opens anything, a section of the page included. */
export const TRIGGERS = '[aria-haspopup], [role=combobox], [aria-expanded]';

/** What opens a list of options, and may choose one while it is closed. */
export const SELECTS = '[aria-haspopup=listbox], [role=combobox]';

/** The elements whose ids an attribute lists. */
export function referredTo(element: Element, attribute: string): Element[] {
  const root = element.getRootNode() as Partial<Document>;
  const ids = element.getAttribute(attribute)?.split(' ') ?? [];
  return ids.flatMap((id) => root.getElementById?.(id) ?? []);
}
