import { expect, vi } from 'vitest';
import type { Driver } from './driver.ts';

interface Point {
  x: number;
  y: number;
}

/**
 * Runs in the page. Gives the text and the centre of each element that a selector matches, in the
 * document, its shadow roots and its frames. With `wanted`, only those that hold that text, which are
 * scrolled into view.
 */
function search(selector: string, wanted?: string) {
  function within(root, left, top) {
    const matches = [...root.querySelectorAll(selector)].filter(({ textContent }) =>
      textContent.includes(wanted ?? ''),
    );
    if (wanted !== undefined) matches[0]?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    const own = matches.map((element) => {
      const box = element.getBoundingClientRect();
      const isDrawn = box.width > 0 && box.height > 0;
      const [x, y] = [left + box.left + box.width / 2, top + box.top + box.height / 2];
      const text = element.textContent.replace(/\s+/g, ' ').trim();
      return { text, isDrawn, x: Math.round(x), y: Math.round(y) };
    });
    const inner = [...root.querySelectorAll('*')].flatMap((element) => {
      if (element.shadowRoot) return within(element.shadowRoot, left, top);
      if (!element.contentDocument) return [];
      const frame = element.getBoundingClientRect();
      return within(element.contentDocument, left + frame.left, top + frame.top);
    });
    return [...own, ...inner];
  }
  return within(document, 0, 0).filter(({ isDrawn }) => isDrawn);
}

/** What a person does, in terms of any driver. */
export function userOf(driver: Driver) {
  const run = (inPage: (...args: never[]) => unknown, ...args: unknown[]) =>
    driver.evaluate(`(${String(inPage)})(...${JSON.stringify(args)})`);
  const find = (...args: Parameters<typeof search>) =>
    run(search, ...args) as Promise<(Point & { text: string })[]>;
  const nextPaint = () =>
    run(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

  /** Waits for the first match that holds a text to be drawn, and to stand still. */
  function centreOf(selector: string, text = ''): Promise<Point> {
    const first = async () => (await find(selector, text))[0];
    return vi.waitFor(async () => {
      const before = await first();
      if (!before) throw new Error(`Nothing on the page matches ${selector} “${text}”.`);
      await nextPaint();
      expect(await first()).toEqual(before);
      return before;
    }, 60_000);
  }

  async function click(selector: string, text?: string) {
    const { x, y } = await centreOf(selector, text);
    await driver.moveMouse(x, y);
    await driver.pressMouse();
    await driver.releaseMouse();
  }

  async function drag(from: Point, to: Point) {
    await driver.moveMouse(from.x, from.y);
    await driver.pressMouse();
    for (const share of [0.25, 0.5, 0.75, 1]) {
      const between = (axis: 'x' | 'y') => Math.round(from[axis] + (to[axis] - from[axis]) * share);
      await driver.moveMouse(between('x'), between('y'));
      // A calendar draws its preview before it knows where a drop would land.
      await nextPaint();
    }
    await driver.releaseMouse();
  }

  /** Waits until these are the texts of what is drawn and matches a selector. */
  async function sees(selector: string, texts: unknown[]) {
    await expect.poll(async () => (await find(selector)).map(({ text }) => text)).toEqual(texts);
  }

  return { ...driver, run, centreOf, click, drag, sees };
}
