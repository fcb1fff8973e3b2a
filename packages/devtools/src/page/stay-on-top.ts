import { focusedElement, outwardsFrom } from './shadow-roots.ts';

const MODALS = 'dialog:modal, [aria-modal=true]';
const DIALOGS = `${MODALS}, [role=dialog], [role=alertdialog]`;
const CHANGES = {
  subtree: true,
  childList: true,
  attributeFilter: ['open', 'aria-modal', 'aria-hidden', 'inert', 'hidden'],
};

/** The open modal that was opened last, as far as the DOM tells. */
function topModal(roots: Iterable<Document | ShadowRoot>): Element | undefined {
  // Some libraries mark a modal only by switching off the pointer for the rest of the page.
  const selector = document.body.style.pointerEvents === 'none' ? DIALOGS : MODALS;
  const candidates = [...roots].flatMap((root) => [...root.querySelectorAll(selector)]);
  const open = candidates.filter(
    (modal) =>
      modal.getClientRects().length > 0 &&
      getComputedStyle(modal).visibility === 'visible' &&
      !modal.closest('[inert], [aria-hidden=true]'),
  );
  const native = open.filter((modal) => modal.matches(':modal'));
  if (native.length === 0) return open.at(-1);
  // All but the top one are inert, backdrop included, so a hit anywhere is on the top one.
  const isHit = (modal: Element): boolean =>
    (modal.getRootNode() as Document).elementFromPoint(0, 0)?.closest('dialog:modal') === modal;
  return native.findLast(isHit) ?? native.at(-1);
}

/**
 * Puts the host on the page, above everything, and keeps it usable. A modal makes the rest of the
 * page inert or traps the focus, so the host moves into it. Being a popover, it is drawn in the top
 * layer, where the modal's transform, overflow and opacity do not reach.
 */
export function stayOnTop(shadow: ShadowRoot): () => void {
  const host = shadow.host as HTMLElement;
  host.popover = 'manual';
  let frame = 0;
  let focused: HTMLElement | undefined;
  const scrolled = new Map<Element, number>();
  const roots = new Set<Document | ShadowRoot>();

  // A modal takes the focus, so the roots around the focus will do, and the page need not be searched.
  function watchRoots(): void {
    for (const root of roots) if (!root.isConnected) roots.delete(root);
    for (const element of outwardsFrom(focusedElement() ?? document.body).reverse()) {
      const root = element.getRootNode() as Document | ShadowRoot;
      if (roots.has(root)) continue;
      roots.add(root);
      mutations.observe(root, CHANGES);
      root.addEventListener('focusin', noteFocus, options);
      root.addEventListener('transitionend', schedule, options);
    }
  }

  function place(): void {
    frame = 0;
    for (const name of ['inert', 'aria-hidden']) host.removeAttribute(name);
    watchRoots();
    const parent = topModal(roots) ?? document.body;
    if (host.parentNode === parent && (host.matches(':popover-open') || !host.showPopover)) return;
    const lostFocus = [host, document.body].some((element) => element === focusedElement());
    const refocus = lostFocus ? focused : undefined;
    parent.append(host);
    host.showPopover?.();
    // A move forgets where each part was scrolled to, and what had the focus.
    for (const [element, top] of scrolled) {
      if (element.isConnected) element.scrollTop = top;
      else scrolled.delete(element);
    }
    refocus?.focus({ preventScroll: true });
    resizes.disconnect();
    resizes.observe(parent);
  }

  function schedule(): void {
    frame ||= requestAnimationFrame(place);
  }

  function noteFocus(event: Event): void {
    if (!event.composedPath().includes(host)) focused = undefined;
    schedule();
  }

  // A modal that stays mounted is hidden by style, which shows as a change of size, and is shown
  // with a change of focus.
  const resizes = new ResizeObserver(schedule);
  const mutations = new MutationObserver(schedule);
  const stopped = new AbortController();
  const options = { capture: true, signal: stopped.signal };
  document.addEventListener('pointerdown', noteFocus, options);
  shadow.addEventListener('focusin', ({ target }) => (focused = target as HTMLElement), options);
  shadow.addEventListener(
    'scroll',
    ({ target }) => scrolled.set(target as Element, (target as Element).scrollTop),
    options,
  );
  place();

  return () => {
    stopped.abort();
    mutations.disconnect();
    resizes.disconnect();
    cancelAnimationFrame(frame);
    host.remove();
  };
}
