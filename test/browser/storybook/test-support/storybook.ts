import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from 'playwright';
import { afterAll, afterEach, beforeAll, expect, vi } from 'vitest';
import { openPage, sharedBrowser } from '../../../support/browser.ts';
import { buildStorybook, serve } from '../../../support/site.ts';

/** Several previews may have to load, on a busy machine. */
const PATIENCE = 90_000;

/**
 * Serves a Storybook from a subpath, for the tests of one file. Returns what opens it. A
 * test fails if its page logs an error, or asks for anything outside that subpath.
 */
export function builtStorybook(configDir: string) {
  vi.setConfig({ testTimeout: 3 * PATIENCE });

  let site: Awaited<ReturnType<typeof serve>>;

  let tab: Awaited<ReturnType<typeof openPage>>;

  beforeAll(async () => {
    const folder = await buildStorybook(configDir);
    // One tab and a warm cache: Storybook's own scripts take most of the time of a test.
    const headers = { 'Cache-Control': 'max-age=3600' };
    site = await serve(folder, { base: '/some/where/', headers });
    tab = await openPage(await sharedBrowser(), { reducedMotion: 'reduce' });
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
    await tab?.context.close();
    await site?.close();
  });

  return async function open(query: string) {
    await tab.page.goto(site.url + query);
    /** Takes the errors that a test's stories are meant to log off the list. */
    function forgive(pattern: RegExp) {
      tab.errors.push(...tab.errors.splice(0).filter((error) => !pattern.test(error)));
    }
    return { ...drive(tab.page), forgive };
  };
}

function drive(page: Page) {
  const toolbar = page.getByRole('toolbar');
  const compare = page.getByRole('region', { name: 'Compare', exact: true });
  const menu = (name: string) => toolbar.getByRole('button', { name: new RegExp(`^${name}`) });
  /** The story in a compare pane. */
  const pane = (label: string) =>
    compare
      .getByRole('region', { name: label, exact: true })
      .frameLocator('iframe')
      .frameLocator('iframe');
  return {
    page,
    toolbar,
    overview: page.getByRole('dialog', { name: 'Overview' }),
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

    pane,

    /** What the outlines in a pane say. */
    marks: async (label: string) =>
      (await pane(label).locator('rolecall-marks span').allTextContents()).sort(),

    /** The labels and the standing of each pane that shows. */
    headers: () =>
      compare
        .locator('header:visible')
        .evaluateAll((headers) =>
          headers.map((header) =>
            [...header.querySelectorAll('h3, h3 + span')]
              .map((part) => part.textContent)
              .join(': '),
          ),
        ),

    /** The first line of each cell of a table, a list for each row. */
    table: (name: string) =>
      page
        .getByRole('table', { name, exact: true })
        .locator('tr')
        .evaluateAll((rows) =>
          rows.map((row) => [...row.children].map((cell) => cell.firstChild?.textContent)),
        ),

    /** What axe finds in the addon's own parts. The rest of the window is Storybook's. */
    violations: async (...selectors: string[]) => {
      const axe = selectors.reduce((all, each) => all.include(each), new AxeBuilder({ page }));
      const options = { iframes: false, resultTypes: ['violations'] };
      const { violations } = await axe.options(options).setLegacyMode().analyze();
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    },
  };
}

/** Waits until `read` gives what is expected. */
export function until(read: () => unknown, expected: unknown) {
  return vi.waitFor(async () => expect(await read()).toEqual(expected), {
    timeout: PATIENCE,
    interval: 200,
  });
}
