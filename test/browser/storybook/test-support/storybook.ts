import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Browser, Page } from 'playwright';
import { afterAll, afterEach, beforeAll, expect, vi } from 'vitest';
import { launch, openPage } from '../../../support/browser.ts';
import { root, serve } from '../../../support/site.ts';

/** Several previews may have to load, on a busy machine. */
const PATIENCE = 90_000;

/**
 * Builds a Storybook once for a test file, and serves it from a subpath. Returns what opens it. A
 * test fails if its page logs an error, or asks for anything outside that subpath.
 */
export function builtStorybook(configDir: string) {
  vi.setConfig({ testTimeout: 3 * PATIENCE });
  const folder = mkdtempSync(join(tmpdir(), 'rolecall-storybook-'));
  let site: Awaited<ReturnType<typeof serve>>;
  let browser: Browser;
  let tab: Awaited<ReturnType<typeof openPage>>;

  beforeAll(async () => {
    const bin = join(root, 'node_modules/storybook/dist/bin/dispatcher.js');
    const args = [bin, 'build', '--config-dir', configDir, '--output-dir', folder, '--quiet'];
    // Under Vitest's own variables, Storybook would build for a test run.
    const env = Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !/^(VITEST|NODE_ENV$|MODE$)/.test(name)),
    );
    await promisify(execFile)(process.execPath, args, { cwd: root, env });
    // One tab and a warm cache: Storybook's own scripts take most of the time of a test.
    const headers = { 'Cache-Control': 'max-age=3600' };
    site = await serve(folder, { base: '/some/where/', headers });
    browser = await launch();
    tab = await openPage(browser, { reducedMotion: 'reduce' });
    tab.page.setDefaultTimeout(PATIENCE);
    tab.page.on('request', (request) => {
      const url = request.url();
      if (url.startsWith('http') && !url.startsWith(site.url)) tab.errors.push(`Asked for ${url}`);
    });
  });

  afterEach(async () => {
    await tab.page.evaluate(() => {
      localStorage.clear();
      sessionStorage.clear();
    });
    await tab.page.goto('about:blank');
    expect(tab.errors.splice(0)).toEqual([]);
  });

  afterAll(async () => {
    await browser?.close();
    await site?.close();
    rmSync(folder, { recursive: true });
  });

  return async function open(query: string) {
    await tab.page.goto(site.url + query);
    return drive(tab.page);
  };
}

function drive(page: Page) {
  const toolbar = page.getByRole('toolbar');
  const compare = page.getByRole('region', { name: 'Compare', exact: true });
  const menu = (name: string) => toolbar.getByRole('button', { name: new RegExp(`^${name}`) });
  return {
    page,
    toolbar,
    compare,
    menu,
    canvas: page.frameLocator('#storybook-preview-iframe'),
    gates: page.getByRole('region', { name: 'Gates', exact: true }),
    editor: page.getByRole('region', { name: 'Profile', exact: true }),
    globals: () => new URL(page.url()).searchParams.get('globals'),
    toggleCompare: () => toolbar.getByText('Compare', { exact: true }).click(),
    goTo: (id: string) => page.locator(`[data-item-id=${id}]`).click(),
    showPanel: () => page.getByRole('tab', { name: 'Rolecall' }).click(),

    pick: async (name: string, option: string) => {
      await menu(name).click();
      await page
        .getByRole('option')
        .filter({ has: page.getByText(option, { exact: true }) })
        .click();
      if (name === 'Settings' || name === 'Permissions') await page.keyboard.press('Escape');
      await page.getByRole('listbox').waitFor({ state: 'detached' });
    },

    /** The story in a compare pane. */
    pane: (label: string) =>
      compare
        .getByRole('region', { name: label, exact: true })
        .frameLocator('iframe')
        .frameLocator('iframe'),

    /** Each pane's label and note. */
    headers: async () =>
      (await compare.locator('header').allInnerTexts()).map((text) => text.replace('\n', ': ')),

    /** The table of the gates that differ, a list for each row. */
    differences: () =>
      page
        .getByRole('table', { name: 'Gates that differ' })
        .locator('tr')
        .evaluateAll((rows) =>
          rows.map((row) => [...row.children].map((cell) => cell.firstChild?.textContent)),
        ),
  };
}

/** Waits until `read` gives what is expected. */
export function until(read: () => unknown, expected: unknown) {
  return vi.waitFor(async () => expect(await read()).toEqual(expected), {
    timeout: PATIENCE,
    interval: 200,
  });
}
