import type { Page } from 'playwright';
import { setUpSite } from '../../../support/visit.ts';

/** Every page of the fixture is served under it, and a breach is an error that fails its test. */
const STRICT_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; require-trusted-types-for 'script'";

/** Serves the fixture app for the tests of one file. */
export function setUpLedger(mode: 'development' | 'production') {
  const headers = { 'Content-Security-Policy': STRICT_POLICY };
  const site = setUpSite('test/browser/devtools/fixture', mode, { headers });

  async function visit(path: string, prepare?: () => void) {
    const page = await site.open();
    if (prepare) await page.addInitScript(prepare);
    await page.goto(path);
    return page;
  }
  return { visit, folder: site.folder };
}

/** What has reached the app since this was last asked. */
export const heard = (page: Page) => page.evaluate(() => (window.heard ?? []).splice(0));

export const setRealProfile = (page: Page, profile: unknown) =>
  page.evaluate((next) => window.setProfile(next), profile);
