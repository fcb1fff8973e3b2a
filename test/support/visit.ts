import type { BrowserContextOptions } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { openPage, sharedBrowser } from './browser.ts';
import { buildAndServe } from './site.ts';

/**
 * Serves a Vite project for the tests of one file. `open` gives a test a blank page with storage of its
 * own, whose paths lead to the site, and fails the test at its end if the page has logged an error.
 */
export function setUpSite(...args: Parameters<typeof buildAndServe>) {
  let site: Awaited<ReturnType<typeof buildAndServe>>;
  beforeAll(async () => {
    site = await buildAndServe(...args);
  });
  afterAll(() => site?.close());

  async function open(options: BrowserContextOptions = {}) {
    const { page, context, errors } = await openPage(await sharedBrowser(), {
      baseURL: site.url,
      ...options,
    });
    onTestFinished(async () => {
      await context.close();
      expect(errors).toEqual([]);
    });
    return page;
  }
  return { open, url: () => site.url, folder: () => site.folder };
}
