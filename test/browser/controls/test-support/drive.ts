import { expect } from 'vitest';
import { routesOf } from './routes.ts';

/** Longer than any kit waits before it opens on hover. */
const HOVER_DELAY = 300;

/** React Aria takes a mouse for an echo of touch until this long after one. */
const TOUCH_ECHO = 500;

/** Waits, by the page's own clock, for a frame in which nothing changes. A slow machine then changes nothing. */
function settle(page, delay = 0) {
  return page.evaluate(async (time) => {
    await new Promise((done) => setTimeout(done, time));
    let hasChanged = true;
    const observer = new MutationObserver(() => (hasChanged = true));
    observer.observe(document.body, { subtree: true, childList: true, attributes: true });
    for (let frame = 0; hasChanged && frame < 20; frame++) {
      hasChanged = false;
      await new Promise((done) =>
        requestAnimationFrame(() => requestIdleCallback(done, { timeout: 1000 })),
      );
    }
    observer.disconnect();
  }, delay);
}

/** The middle of the last thing in sight with this name. A locked list never shows its options. */
function pointOf(page, name) {
  return page.evaluate((wanted) => {
    const box = [...document.querySelectorAll('body *')]
      .filter((element) =>
        [element.dataset.name, element.ariaLabel, element.lastChild?.nodeValue?.trim()].includes(
          wanted,
        ),
      )
      .map((element) => element.getBoundingClientRect())
      .findLast(({ width, height }) => width > 1 && height > 1);
    return box && [box.x + box.width / 2, box.y + box.height / 2];
  }, name);
}

// Real input at a point, since Playwright's locators wait for a control to be enabled.
async function perform(page, by, step) {
  if (typeof step === 'string') {
    // Radix checks a radio only if focus reaches it while the key is still down.
    await page.keyboard.down(step);
    await settle(page);
    await page.keyboard.up(step);
  } else if (step.compose) {
    const session = await page.context().newCDPSession(page);
    await session.send('Input.imeSetComposition', {
      text: step.compose,
      selectionStart: 1,
      selectionEnd: 1,
    });
    await session.send('Input.insertText', { text: step.compose });
    await session.detach();
  } else {
    if (step.hover) await settle(page, TOUCH_ECHO);
    const point = await pointOf(page, step.press ?? step.hover);
    if (!point) return;
    if (step.hover) await page.mouse.move(...point, { steps: 2 });
    else await (by === 'touch' ? page.touchscreen.tap(...point) : page.mouse.click(...point));
  }
  await settle(page, step.hover ? HOVER_DELAY : 0);
}

function valuesOf(page) {
  return page.evaluate(() =>
    [...document.querySelectorAll('#root :is(input, button, [role]):not([role=tooltip])')].map(
      (control) =>
        ['value', 'checked', 'ariaValueNow', 'ariaChecked', 'ariaPressed', 'ariaExpanded'].map(
          (key) => control[key],
        ),
    ),
  );
}

export async function show(page, kit, names, group) {
  await page.mouse.move(0, 0);
  await page.evaluate((values) => window.show(...values), [kit, names, group]);
  await settle(page);
}

/** Takes every route to a control, as one who may and as one who may not. */
export async function expectGated(page, kit, name, moreKeys) {
  const { routes, staysFocusable } = routesOf(name, moreKeys);
  const hasActed = () => page.evaluate(() => 'acted' in document.body.dataset);
  for (const { by, steps } of routes) {
    const route = `${by}: ${JSON.stringify(steps)}`;
    for (const group of ['editor', 'reader']) {
      await show(page, kit, [name], group);
      expect(await hasActed(), `${group}, before any input`).toBe(false);
      const before = await valuesOf(page);
      for (const step of steps) await perform(page, by, step);
      // A denied control's handlers are replaced, so a kit could change its own state unheard.
      if (group === 'reader' && staysFocusable)
        expect.soft(await valuesOf(page), route).toEqual(before);
      expect.soft(await hasActed(), `${group}, ${route}`).toBe(group === 'editor');
    }
  }
  if (!staysFocusable) return;
  await show(page, kit, [name], 'reader');
  await page.keyboard.press('Tab');
  const focused = await page.evaluate(() => {
    const { ariaDisabled, ariaDescription } = document.activeElement;
    return {
      ariaDisabled,
      ariaDescription,
    };
  });
  expect(focused).toEqual({ ariaDisabled: 'true', ariaDescription: 'Ask an editor.' });
}
