import type { Locator, Page } from 'playwright';
import { expect } from 'vitest';

export const launcher = (page: Page) =>
  page.getByRole('button', { name: 'Open permission devtools' });
export const panelOf = (page: Page) =>
  page.getByRole('region', { name: 'Permission devtools', exact: true });
export const control = (
  page: Page,
  role: Parameters<Page['getByRole']>[0],
  name: string | RegExp,
) => page.locator('rolecall-devtools').getByRole(role, { name, exact: true });

export async function openPanel(page: Page) {
  await launcher(page).click();
  await panelOf(page).waitFor();
  return panelOf(page);
}

/** The rows of the gate list that ask one question. */
export const gate = (page: Page, label: string) =>
  page.locator('.gate').filter({ has: page.getByRole('button', { name: label, exact: true }) });

/** Waits until the launcher or the panel says this of the user. */
export async function expectWho(page: Page, text: string) {
  await expectText(page.locator('rolecall-devtools .who'), [text]);
}

/** Waits until these are the texts, as they are drawn, of what a locator finds. */
export async function expectText(locator: Locator, texts: unknown[]) {
  const read = async () =>
    (await locator.allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim());
  await expect.poll(read).toEqual(texts);
}

export async function expectFocus(locator: Locator) {
  await expect.poll(() => locator.evaluate((element) => element.matches(':focus'))).toBe(true);
}

/** Picks as a person does: the pointer goes to the element, whatever lies over it. */
export async function pick(page: Page, element: Locator) {
  await control(page, 'button', 'Pick an element').click();
  await page.locator('.glass').waitFor();
  const { x, y, width, height } = await element.boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
}

export async function copy(page: Page, what: 'Link' | 'Report') {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(() => navigator.clipboard.writeText(''));
  await control(page, 'button', `Copy ${what.toLowerCase()}`).click();
  const read = () => page.evaluate(() => navigator.clipboard.readText());
  await expect.poll(read).not.toBe('');
  return read();
}

export async function pasteProfile(page: Page, text: string) {
  const field = control(page, 'textbox', 'Profile JSON');
  if (!(await field.isVisible())) await page.getByText('Profile as JSON').click();
  await field.fill(text);
  await control(page, 'button', 'Apply').click();
}
