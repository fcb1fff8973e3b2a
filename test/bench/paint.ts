import { ok } from 'node:assert';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { launch, openPage } from '../support/browser.ts';
import { root, serve } from '../support/site.ts';
import { median } from './harness.ts';

const SCREENS = ['schedule-views', 'appointments', 'students/student-1'];
const SWITCHES = 41;

/** Runs in the page. A message that is posted from an animation frame arrives after that frame's paint. */
async function clickToPaint(radio: HTMLInputElement) {
  const start = performance.now();
  radio.click();
  await new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    requestAnimationFrame(() => port2.postMessage(null));
  });
  return { took: performance.now() - start, html: document.body.firstElementChild.innerHTML };
}

export async function paint() {
  // A staging build: production React, with the devtools opted in.
  const folder = mkdtempSync(join(tmpdir(), 'rolecall-bench-'));
  await build({
    root: join(root, 'apps/clinic'),
    logLevel: 'error',
    resolve: {
      alias: [
        {
          find: /^rolecall\/devtools$/,
          replacement: join(root, 'packages/devtools/src/production.ts'),
        },
      ],
    },
    build: { outDir: folder },
  });
  const site = await serve(folder);
  const browser = await launch();
  try {
    console.log(
      `\nFrom a group switch in the devtools to the next paint (Chromium ${browser.version()})`,
    );
    for (const screen of SCREENS) {
      const { page, context } = await openPage(browser);
      await page.goto(site.url + screen);
      await page.getByRole('button', { name: 'Administrator' }).click();
      await page.getByRole('button', { name: 'Open permission devtools' }).click();
      const times = [];
      let before = '';
      for (let index = 0; index < SWITCHES; index++) {
        const name = index % 2 ? 'Administrator' : 'BCBA';
        const { took, html } = await page
          .getByRole('radio', { name, exact: true })
          .evaluate(clickToPaint);
        ok(html !== before, 'The switch had not reached the page by the next paint');
        before = html;
        times.push(took);
        await page.waitForTimeout(250);
      }
      const elements = await page.evaluate(() => document.querySelectorAll('*').length);
      console.log(
        `  /${screen} (${elements} elements): median ${Math.round(median(times))} ms, slowest ${Math.round(Math.max(...times))} ms`,
      );
      await context.close();
    }
  } finally {
    await browser.close();
    await site.close();
    rmSync(folder, { recursive: true });
  }
}
