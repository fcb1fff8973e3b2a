import { fileURLToPath } from 'node:url';
import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { launchOptions } from '../scripts/find-browser.ts';

const configDir = fileURLToPath(new URL('.', import.meta.url));

// No aliases: the stories run on dist, as they do in the playground.
export default defineConfig({
  root: fileURLToPath(new URL('..', import.meta.url)),
  plugins: [
    storybookTest({ configDir }),
    {
      // Storybook's plugin sets `include` to the stories, so this is added after it.
      name: 'every-group',
      config: () => ({ test: { include: ['.storybook/every-group.test.ts'] } }),
    },
  ],
  test: {
    name: 'stories',
    testTimeout: 60_000,
    // A page loads Storybook and the clinic once for its files, as a visit to the playground does.
    isolate: false,
    // Projects run side by side only if they agree on this.
    maxWorkers: '100%',
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      provider: playwright({
        launchOptions: launchOptions(),
        contextOptions: { timezoneId: 'UTC', locale: 'en-US' },
      }),
      instances: [{ browser: 'chromium' }],
    },
  },
});
