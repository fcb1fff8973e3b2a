// Draws docs/images from the playground in storybook-static.
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { preview } from 'vite';
import { launchOptions } from './find-browser.ts';

const inProject = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

const server = await preview({
  configFile: false,
  logLevel: 'silent',
  build: { outDir: inProject('storybook-static') },
  preview: { host: '127.0.0.1', port: 0 },
});
const browser = await chromium.launch(launchOptions());

try {
  const page = await browser.newPage({
    baseURL: server.resolvedUrls?.local[0],
    viewport: { width: 1120, height: 760 },
    timezoneId: 'UTC',
    locale: 'en-US',
    reducedMotion: 'reduce',
  });
  page.setDefaultTimeout(120_000);

  async function save(name: string): Promise<void> {
    await Promise.all(page.frames().map((frame) => frame.evaluate('document.fonts.ready')));
    await page.screenshot({ path: inProject(`docs/images/${name}.png`), animations: 'disabled' });
    console.log(`Wrote docs/images/${name}.png`);
  }

  await page.goto('?path=/story/screens--student-page&nav=false&globals=rolecallCompare:all');
  await page
    .getByRole('heading', { name: 'Administrator, BCBA, Office Staff, Therapist' })
    .waitFor();
  await page
    .getByRole('region', { name: 'Basic User', exact: true })
    .frameLocator('iframe')
    .frameLocator('iframe')
    .getByText('Locked', { exact: true })
    .waitFor();
  await save('compare');

  await page.getByRole('button', { name: 'Overview' }).click();
  await page.getByRole('searchbox', { name: 'Find stories' }).fill('screens');
  await page.getByLabel('Run personas too').uncheck();
  await page.getByRole('button', { name: /^Run \d/ }).click();
  await page.getByText(/^\d+ stories: /).waitFor({ timeout: 600_000 });
  await save('overview');

  await page.goto('iframe.html?id=tools-devtools--devtools');
  await page.getByRole('heading', { name: 'Contracts', level: 1 }).waitFor();
  await page.getByRole('radio', { name: 'Basic User', exact: true }).click();
  await page.getByRole('button', { name: 'X-ray' }).click();
  await page
    .getByRole('button', { name: /^Give write access to Contracts/ })
    .first()
    .waitFor();
  await save('devtools');
} finally {
  await browser.close();
  await server.close();
}
