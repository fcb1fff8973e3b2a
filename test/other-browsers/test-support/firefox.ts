import { launch } from 'puppeteer-core';
import type { Driver } from './driver.ts';
import { pathOf } from './install.ts';

/** Debian's Firefox, over WebDriver BiDi. */
export async function openFirefox(): Promise<Driver> {
  const browser = await launch({
    browser: 'firefox',
    executablePath: pathOf('firefox-esr'),
    // The size of WebKit's window, which cannot be changed without a window manager.
    defaultViewport: { width: 1024, height: 730 },
    env: { ...process.env, TZ: 'UTC' },
    timeout: 120_000,
    // The sites are on 127.0.0.1, so this only stops Firefox from calling its vendor's servers.
    extraPrefsFirefox: { 'network.dns.disabled': true },
  });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url, { timeout: 0 }),
    evaluate: (expression) => page.evaluate(expression),
    moveMouse: (x, y) => page.mouse.move(x, y),
    pressMouse: () => page.mouse.down(),
    releaseMouse: () => page.mouse.up(),
    async press(...keys) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    },
    screenshot: () => page.screenshot({ encoding: 'base64' }),
    close: () => browser.close(),
  };
}
