// Draws marks over a pane. It stands outside the body, so the story's layout and tests never meet it.
import { type Box, boxOf, caretOf } from '@rolecall/devtools/internal';
import type { Mark, Tone } from './marks.ts';

const STYLES = `
  [data-tone] { position: fixed; box-sizing: border-box; }
  [data-tone=hidden] { --tone: #b3261e; --line: #e5484d; --tint: #fdeceb; }
  [data-tone=locked] { --tone: #855600; --line: #c98500; --tint: #fff1d0; }
  [data-tone=extra] { --tone: #17703a; --line: #23a05a; --tint: #e0f5e9; }
  [data-tone=pointed] { --tone: #5243d6; --line: #7466f0; --tint: #eeecfd; }
  div[data-tone] {
    border-radius: .3em; outline: .18em solid var(--line); outline-offset: .25em;
  }
  div[data-tone=hidden] { outline-style: dashed; }
  div[data-tone=pointed] { outline-width: .3em; background: #5243d61f; }
  div[data-caret] { outline-style: solid; outline-offset: 0; }
  span[data-tone] {
    max-width: 96vw; overflow: hidden; padding: 0 .5em; border: .1em solid; border-radius: .8em;
    background: var(--tint); color: var(--tone); text-overflow: ellipsis; white-space: nowrap;
  }`;
const HOST_STYLE = 'all: initial; position: fixed; z-index: 2147483647; pointer-events: none;';
const FONT_SIZE = 10;
/** Labels that kept their size in a very small pane would cover what they are about. */
const MOST_ZOOM = 1.8;

interface Overlay {
  show(marks: readonly Mark[], zoom: number): void;
  remove(): void;
}

export function createOverlay(): Overlay {
  const host = document.createElement('rolecall-marks');
  host.style.cssText = HOST_STYLE;
  host.ariaHidden = 'true';
  const root = host.attachShadow({ mode: 'open' });
  const style = Object.assign(document.createElement('style'), { textContent: STYLES });
  let marks: readonly Mark[] = [];
  let frame = 0;

  function add(tag: 'div' | 'span', tone: Tone, text = ''): HTMLElement {
    const element = Object.assign(document.createElement(tag), { textContent: text });
    element.dataset.tone = tone;
    return root.appendChild(element);
  }

  function draw(): void {
    root.replaceChildren(style);
    const drawn = marks.map((mark) => ({ mark, text: textOf(mark), box: visibleBox(mark) }));
    const labels: Box[] = [];
    // A column of locked buttons needs its label once.
    const said = new Set(['']);
    for (const { mark, text, box } of drawn) {
      if (!box) continue;
      const outline = add('div', mark.tone);
      outline.toggleAttribute('data-caret', mark.nodes.length === 0);
      for (const [side, length] of Object.entries(box))
        outline.style.setProperty(side, `${length}px`);
      if (!said.has(text)) labels.push(placeLabel(add('span', mark.tone, text), box, labels));
      said.add(text);
    }
    const unseen = new Set(drawn.map(({ text }) => text).filter((text) => !said.has(text)));
    if (unseen.size === 0) return;
    const note = add('span', 'pointed', `${unseen.size} more out of sight`);
    Object.assign(note.style, { left: '.6em', bottom: '.6em' });
  }

  function redraw(): void {
    cancelAnimationFrame(frame);
    if (marks.length > 0) frame = requestAnimationFrame(draw);
  }

  const listening = new AbortController();
  for (const type of ['scroll', 'resize', 'load', 'transitionend', 'animationend']) {
    const target = type === 'resize' ? window : document;
    target.addEventListener(type, redraw, { capture: true, signal: listening.signal });
  }
  void document.fonts?.ready.then(redraw);
  document.documentElement.append(host);

  return {
    show(next, zoom) {
      marks = next;
      host.style.font = `600 ${FONT_SIZE * Math.min(zoom, MOST_ZOOM)}px/1.35 system-ui, sans-serif`;
      draw();
    },
    remove() {
      marks = [];
      listening.abort();
      host.remove();
    },
  };
}

/** "Locked", or "Hidden: Email, Phone and 2 more". */
function textOf({ word, names }: Mark): string {
  const more = names.length > 2 ? ` and ${names.length - 2} more` : '';
  return names.length > 0 ? `${word}: ${names.slice(0, 2).join(', ')}${more}` : word;
}

/** Puts a label astride the top right of its outline, where text seldom is, and clear of other labels. */
function placeLabel(label: HTMLElement, around: Box, others: readonly Box[]): Box {
  const { width, height } = label.getBoundingClientRect();
  const wanted = around.left + around.width - (around.width > 0 ? width : 0);
  const left = Math.max(2, Math.min(wanted, document.documentElement.clientWidth - width - 2));
  let top = Math.max(1, around.top - height * 0.75);
  while (others.some((other) => overlap(other, { left, top, width, height }))) top += height + 1;
  Object.assign(label.style, { left: `${left}px`, top: `${top}px` });
  return { left, top, width, height };
}

/** The part of a mark that is not scrolled out of sight. */
function visibleBox({ nodes, place }: Mark): Box | undefined {
  const boxes = (nodes.length > 0 ? nodes.map(boxOf) : [caretOf(place)]).filter((box) => !!box);
  if (boxes.length === 0) return undefined;
  const left = Math.min(...boxes.map((box) => box.left));
  const top = Math.min(...boxes.map((box) => box.top));
  const width = Math.max(...boxes.map((box) => box.left + box.width)) - left;
  const height = Math.max(...boxes.map((box) => box.top + box.height)) - top;
  // The edge keeps the outline of something that fills the pane in sight.
  const edge = 4;
  const { clientWidth, clientHeight } = document.documentElement;
  const view = {
    left: edge,
    top: edge,
    width: clientWidth - 2 * edge,
    height: clientHeight - 2 * edge,
  };
  return [view, ...scrollersAround(nodes[0]?.parentElement ?? place.parent).map(boxOf)].reduce(
    (box, clip) => box && (clip ? overlap(box, clip) : box),
    { left, top, width, height },
  );
}

function overlap(a: Box, b: Box): Box | undefined {
  const [left, top] = [Math.max(a.left, b.left), Math.max(a.top, b.top)];
  const width = Math.min(a.left + a.width, b.left + b.width) - left;
  const height = Math.min(a.top + a.height, b.top + b.height) - top;
  return width >= 0 && height >= 0 ? { left, top, width, height } : undefined;
}

function scrollersAround(start: Element): Element[] {
  const scrollers: Element[] = [];
  for (
    let each: Element | null = start;
    each && each !== document.body;
    each = each.parentElement
  ) {
    if (/auto|scroll/.test(getComputedStyle(each).overflow)) scrollers.push(each);
  }
  return scrollers;
}

/** Not `scrollIntoView`, which would scroll the compare view around the pane too. */
export function scrollToMark({ nodes, place }: Mark): void {
  const target = nodes[0] ?? place.previous ?? place.parent;
  const start = target.parentElement ?? place.parent;
  for (const scroller of [...scrollersAround(start), window]) {
    const box = boxOf(target) ?? boxOf(start);
    const view =
      scroller instanceof Element
        ? boxOf(scroller)
        : { left: 0, top: 0, width: innerWidth, height: innerHeight };
    if (!box || !view) continue;
    const fitsAcross = box.left >= view.left && box.left + box.width <= view.left + view.width;
    scroller.scrollBy({
      top: box.top - view.top - Math.max(24, (view.height - box.height) / 2),
      left: fitsAcross ? 0 : box.left - view.left - Math.max(0, (view.width - box.width) / 2),
      behavior: 'instant',
    });
  }
}
