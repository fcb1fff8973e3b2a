import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { axeViolations, openPage, sharedBrowser } from '../../support/browser.ts';
import { buildAndServe } from '../../support/site.ts';
import { expectGated, show } from './test-support/drive.ts';

/** The controls in fixture/kits. test-support/routes.ts has the ways to work each kind. */
const KITS = {
  HTML: [
    'button',
    'button in a fragment',
    'button that takes no props',
    'button that submits',
    'link',
    'checkbox',
    'checkbox in a form',
    'text',
    'text in a form',
    'slider',
    'slider in a form',
    'nativeSelect',
    'nativeSelect in a form',
    'nativeOption',
    'radio',
  ],
  Mantine: [
    'button',
    'button in a tooltip',
    'checkbox',
    'checkbox as a switch',
    'text',
    'text in a form',
    'slider',
    'select',
    'select in a form',
    'tab',
    'radio',
    'trigger',
    'hoverTrigger',
    'hoverTrigger from outside',
    'hidden trigger',
    'menuItem',
    'submenu',
  ],
  Radix: [
    'button',
    'button in a tooltip',
    'checkbox',
    'slider',
    'select',
    'option',
    'tab',
    'tab under asChild',
    'radio',
    'radioGroup',
    'trigger',
    'trigger under asChild',
    'trigger in a root that draws nothing',
    'hidden trigger',
    'menuItem',
    'submenu',
  ],
  MUI: [
    'button',
    'button in a tooltip',
    'checkbox',
    'checkbox in a label',
    'text',
    'text in a form',
    'slider',
    'select',
    'combobox',
    'option',
    'tab',
    'hidden tab',
    'radio',
    'menuItem',
    'hidden menuItem',
  ],
  'React Aria': [
    'button',
    'link',
    'checkbox',
    'text',
    'text in a form',
    'slider',
    'select',
    'select as a whole',
    'option',
    'tab',
    'radio',
    'trigger',
    'trigger in a root that draws nothing',
    'menuItem',
    'submenu',
  ],
};

/** These kits' closed lists also choose by first letter. */
const CHOOSES_BY_LETTER = /^(Radix|MUI|React Aria) (select|option)/;

let site;
let context;
let page;
let errors;
beforeAll(async () => {
  site = await buildAndServe('test/browser/controls/fixture', 'development');
  ({ page, context, errors } = await openPage(await sharedBrowser(), {
    hasTouch: true,
    viewport: { width: 480, height: 400 },
  }));
  await page.goto(site.url);
});
afterEach(() => expect(errors.splice(0)).toEqual([]));
afterAll(async () => {
  await context?.close();
  await site?.close();
});

describe.each(Object.entries(KITS))('%s', (kit, names) => {
  test.each(names)('%s acts when allowed, and by no route when denied', async (name) => {
    await expectGated(
      page,
      kit,
      name,
      CHOOSES_BY_LETTER.test(`${kit} ${name}`) ? [['Tab', 'b']] : [],
    );
  });

  test('denied controls pass axe', async () => {
    await show(page, kit, names, 'reader');
    expect(await axeViolations(page)).toEqual([]);
  });
});

test('a gate in MUI’s closed Select is a development error as soon as the select has focus', async () => {
  await show(page, 'MUI', ['hidden option'], 'editor');
  await page.keyboard.press('Tab');
  await expect.poll(() => errors).toEqual([expect.stringContaining('reads its items as data')]);
  errors.length = 0;
  // It works all the same, by every route but the first letter.
  await expectGated(page, 'MUI', 'hidden option');
});

test('React Aria, which selects the first tab by itself, passes over a denied one', async () => {
  await show(page, 'React Aria', ['first tab'], 'reader');
  expect(await page.getByRole('tab', { selected: true }).textContent()).toBe('Alpha');
  expect(await page.locator('body').getAttribute('data-acted')).toBeNull();
});
