import { readFile } from 'node:fs/promises';
import type { BrowserContextOptions, Locator, Page } from 'playwright';
import { expect } from 'vitest';
import { setUpSite } from '../../../support/visit.ts';

/** A Wednesday. */
const NOW = new Date('2026-03-04T10:20:00Z');

interface Visit extends BrowserContextOptions {
  /** Runs in the page before the app does. */
  prepare?: () => void;
}

/**
 * Serves the clinic for the tests of one file. The function that it returns signs in, as a sample user
 * by name or with a profile, and fails the test at its end if the page has logged an error.
 */
export function setUpClinic(mode: 'development' | 'production') {
  const site = setUpSite('apps/clinic', mode);
  return async (user: string | object | null, path = '/', { prepare, ...options }: Visit = {}) => {
    const page = await site.open({ reducedMotion: 'reduce', ...options });
    await page.clock.setFixedTime(NOW);
    if (prepare) await page.addInitScript(prepare);
    await page.goto(path);
    if (user) await signIn(page, user);
    return page;
  };
}

export async function signIn(page: Page, user: string | object) {
  if (typeof user === 'string') {
    await page.getByRole('button', { name: user }).click();
  } else {
    await page.getByText('Sign in with a profile of your own').click();
    await page.getByLabel('Profile, as JSON').fill(JSON.stringify(user));
    await button(page, 'Sign in').click();
  }
  await button(page, 'Sign out').waitFor();
}

export const button = (page: Page | Locator, name: string) =>
  page.getByRole('button', { name, exact: true });
export const link = (page: Page | Locator, name: string) =>
  page.getByRole('link', { name, exact: true });
export const heading = (page: Page, name: string) =>
  page.getByRole('heading', { level: 1, name, exact: true });
export const sidebar = (page: Page) => page.getByRole('navigation', { name: 'Main' });

/** An input, by its label with or without the mark of a required field. */
export const input = (page: Page, label: string) =>
  page.locator('form').getByLabel(new RegExp(`^${label}( \\*)?$`));

/** Waits until the texts of what a locator finds are exactly these. */
export async function expectTexts(locator: Locator, texts: string[]) {
  await expect.poll(() => locator.allTextContents()).toEqual(texts);
}

export async function expectMainToSay(page: Page, text: string) {
  await expect.poll(() => page.getByRole('main').textContent()).toContain(text);
}

export async function openSection(page: Page, name: string) {
  await link(sidebar(page), name).click();
  await heading(page, name).waitFor();
}

/** Fills in a form by its labels. */
export async function fill(page: Page, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values)) {
    const field = input(page, label);
    const isSelect = await field.evaluate((element) => element.tagName === 'SELECT');
    await (isSelect ? field.selectOption({ label: value }) : field.fill(value));
  }
}

export async function exportCsv(page: Page) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Export CSV').click(),
  ]);
  return readFile(await download.path(), 'utf8');
}
