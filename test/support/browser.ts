import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { AxeBuilder } from '@axe-core/playwright';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright';
import { launchOptions } from '../../scripts/find-browser.ts';

/** A browser for the caller to close. */
export function launch() {
  return chromium.launch(launchOptions());
}

let shared: Promise<Browser> | undefined;

/** The browser of this worker, which ends with it. Close your contexts, and leave it open. */
export function sharedBrowser() {
  return (shared ??= launch());
}

/** A page with storage of its own. `errors` collects its console errors and uncaught exceptions. */
export async function openPage(browser: Browser, options: BrowserContextOptions = {}) {
  const context = await browser.newContext({
    viewport: { width: 1360, height: 860 },
    timezoneId: 'UTC',
    locale: 'en-US',
    ...options,
  });
  const page = await context.newPage();
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  return { page, context, errors };
}

/** The minified axe, which a page takes in half the time. */
const axeSource = readFileSync(
  createRequire(import.meta.resolve('@axe-core/playwright')).resolve('axe-core/axe.min.js'),
  'utf8',
);

/** What axe finds on the page, a line for each element at fault. */
export async function axeViolations(page: Page) {
  const { violations } = await new AxeBuilder({ page, axeSource })
    // Every rule still runs, but axe does not describe each element that passes.
    .options({ resultTypes: ['violations'] })
    // The newer mode opens a second tab to gather the results of frames.
    .setLegacyMode(page.frames().length === 1)
    .analyze();
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html.slice(0, 200)}`),
  );
}
