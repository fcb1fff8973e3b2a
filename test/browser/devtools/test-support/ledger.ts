import type { Browser, Page } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launch, openPage } from '../../../support/browser.ts';
import { buildAndServe } from '../../../support/site.ts';

/** Every page of the fixture is served under it, and a breach is an error that fails its test. */
const STRICT_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; require-trusted-types-for 'script'";

/** Builds the fixture app for the tests of one file. */
export function setUpLedger(mode: 'development' | 'production') {
  let site: Awaited<ReturnType<typeof buildAndServe>>;
  let browser: Browser;
  beforeAll(async () => {
    const headers = { 'Content-Security-Policy': STRICT_POLICY };
    site = await buildAndServe('test/browser/devtools/fixture', mode, { headers });
    browser = await launch();
  });
  afterAll(async () => {
    await browser?.close();
    await site?.close();
  });

  async function visit(path: string, prepare?: () => void) {
    const { page, context, errors } = await openPage(browser, { baseURL: site.url });
    onTestFinished(async () => {
      await context.close();
      expect(errors).toEqual([]);
    });
    if (prepare) await page.addInitScript(prepare);
    await page.goto(path);
    return page;
  }
  return { visit, folder: () => site.folder };
}

/** What has reached the app since this was last asked. */
export const heard = (page: Page) => page.evaluate(() => (window.heard ?? []).splice(0));

export const setRealProfile = (page: Page, profile: unknown) =>
  page.evaluate((next) => window.setProfile(next), profile);
