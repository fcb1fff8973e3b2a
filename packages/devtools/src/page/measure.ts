import type { Place } from './fibers.ts';
import { outwardsFrom } from './shadow-roots.ts';

/** A rectangle of the viewport. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

const CARET = 18;

// Shared, since the browser updates every range at each change of the page until it is collected.
let range: Range | undefined;

/** The box of a node, if it is drawn. */
export function boxOf(node: Node): Box | undefined {
  let rect = node instanceof Element ? node.getBoundingClientRect() : undefined;
  // Text, and an element with `display: contents`, have no box of their own.
  if (!rect || (rect.width === 0 && rect.height === 0)) {
    range ??= document.createRange();
    range.selectNodeContents(node);
    rect = range.getBoundingClientRect();
  }
  const { left, top, width, height } = rect;
  return width > 0 || height > 0 ? { left, top, width, height } : undefined;
}

/** A line where a gate's content would start: upright in a row or in text, and flat between blocks. */
export function caretOf({ parent, previous }: Pick<Place, 'parent' | 'previous'>): Box | undefined {
  const around = boxOf(parent);
  // Most of a long page is out of view, and this is the cheapest way to tell.
  if (around && around.top > innerHeight) return undefined;
  const before = previous && boxOf(previous);
  const outer = before ?? around;
  if (!outer) {
    // A wrapper collapses, or is hidden by `:empty`, when its only content is left out.
    const { parentElement, previousSibling } = parent;
    if (parent.hasChildNodes() || !parentElement) return undefined;
    return caretOf({ parent: parentElement, previous: previousSibling ?? undefined });
  }
  if (!isInView(outer)) return undefined;
  const style = getComputedStyle(parent);
  if (!before) {
    const left = outer.left + Number.parseFloat(style.paddingLeft);
    const centred = style.display === 'table-cell' || outer.height < CARET * 3;
    const inset = centred ? (outer.height - CARET) / 2 : Number.parseFloat(style.paddingTop);
    return { left, top: outer.top + inset, width: 0, height: CARET };
  }
  const inRow = style.display.endsWith('flex')
    ? style.flexDirection.startsWith('row')
    : !(previous instanceof Element) ||
      /^(inline|table-cell)/.test(getComputedStyle(previous).display);
  if (!inRow) return { ...before, top: before.top + before.height + 2, height: 0 };
  const height = Math.min(before.height, CARET * 2);
  const isPushedToEnd = style.justifyContent === 'space-between' && parent.firstChild === previous;
  const left = isPushedToEnd
    ? parent.getBoundingClientRect().right - Number.parseFloat(style.paddingRight)
    : before.left + before.width + 3;
  return { left, top: before.top + (before.height - height) / 2, width: 0, height };
}

export function isInView({ left, top, width, height }: Box): boolean {
  return top + height >= 0 && left + width >= 0 && top <= innerHeight && left <= innerWidth;
}

/** Where the app ends: at the window's edge, or at a panel that is docked to the right. */
export function rightEdge(): number {
  return innerWidth - Number.parseFloat(getComputedStyle(document.documentElement).paddingRight);
}

/** Scrolls what a wheel at this element would have scrolled. */
export function scrollAround(element: Element | undefined, left: number, top: number): void {
  for (const node of outwardsFrom(element)) {
    if (!/auto|scroll/.test(getComputedStyle(node).overflow)) continue;
    const { scrollLeft, scrollTop } = node;
    node.scrollBy({ left, top, behavior: 'instant' });
    if (node.scrollLeft !== scrollLeft || node.scrollTop !== scrollTop) return;
  }
  scrollBy({ left, top, behavior: 'instant' });
}
