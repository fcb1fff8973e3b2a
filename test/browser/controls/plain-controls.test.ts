import { afterAll, beforeAll, expect, test } from 'vitest';
import { launch, openPage } from '../../support/browser.ts';
import { buildAndServe } from '../../support/site.ts';

let site;
let browser;
beforeAll(async () => {
  site = await buildAndServe('test/browser/controls/fixture', 'development');
  browser = await launch();
});
afterAll(async () => {
  await browser?.close();
  await site?.close();
});

// Playwright will not act on what is aria-disabled unless forced. The events are real all the same.
const force = { force: true };

test.each([
  ['reader', '0', '', { text: 'a', range: '10', select: 'a' }],
  ['writer', '3', '#opened', { text: 'ab', checkbox: 'on', radio: 'on', range: '51', select: 'b' }],
])('the same clicks and keys on plain elements, as a %s', async (group, clicks, hash, values) => {
  const { page, errors } = await openPage(browser);
  await page.goto(`${site.url}?${group}`);

  const inLink = page.getByRole('button');
  await inLink.click(force);
  await inLink.press('Enter');
  await inLink.press('Space');

  await page.getByLabel('text').press('End');
  await page.keyboard.type('b');
  await page.getByLabel('checkbox').click(force);
  await page.keyboard.press('Space');
  await page.keyboard.press('Space');
  await page.getByLabel('radio').click(force);
  await page.getByLabel('range').click(force);
  await page.getByLabel('range').press('ArrowRight');
  await page.getByLabel('select').press('ArrowDown');
  await page.getByLabel('select').press('b');

  expect(await page.locator('output').textContent()).toBe(clicks);
  expect(new URL(page.url()).hash).toBe(hash);
  expect(await page.evaluate(() => Object.fromEntries(new FormData(document.forms[0])))).toEqual(
    values,
  );
  expect(errors).toEqual([]);
});
