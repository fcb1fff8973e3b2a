import { defaultExclude, defineConfig } from 'vitest/config';
import { aliases } from './scripts/aliases.ts';

/** These prove an app or a UI kit with Rolecall in it. `test:apps` runs them, and the stories. */
const APPS = [
  'test/browser/controls/kits.test.ts',
  'test/browser/devtools/{axe,keyboard-and-modals,see-why,share,switch}.test.ts',
  'test/browser/expenses/*.test.ts',
  'test/browser/clinic/*.test.ts',
  'test/browser/storybook/playground.test.ts',
];

/** These are slow for the loop of `test:unit`. `test` runs them. */
const PROPERTIES = 'packages/*/src/**/*properties.test.ts';

const inNode = { isolate: false, setupFiles: 'test/support/fresh-modules.ts' };

const inChromium = {
  // The files of a worker share Playwright and a browser.
  isolate: false,
  globalSetup: 'test/support/build-once.ts',
  expect: { poll: { timeout: 15_000 } },
  testTimeout: 120_000,
};

export default defineConfig({
  resolve: { alias: aliases },
  test: {
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: '100%',
    restoreMocks: true,
    unstubEnvs: true,
    testTimeout: 60_000,
    hookTimeout: 300_000,
    projects: [
      {
        extends: true,
        test: {
          ...inNode,
          name: 'node',
          include: [
            '{packages,apps}/*/src/**/*.test.ts',
            'test/*.test.ts',
            'test/release/**/*.test.ts',
          ],
          exclude: [...defaultExclude, '**/*.browser.test.ts', PROPERTIES],
        },
      },
      { extends: true, test: { ...inNode, name: 'properties', include: [PROPERTIES] } },
      {
        extends: true,
        test: {
          name: 'dom',
          include: ['{packages,apps}/*/src/**/*.test.tsx', 'test/release/**/*.test.tsx'],
          environment: 'jsdom',
          // Each file gets its own window and modules, and jsdom loads once for each worker.
          pool: 'vmForks',
          // Testing Library looks for a global `afterEach` to clean up with.
          globals: true,
        },
      },
      {
        extends: true,
        test: {
          ...inChromium,
          name: 'browser',
          include: ['test/browser/**/*.test.ts', 'test/release/**/*.browser.test.ts'],
          exclude: [...defaultExclude, ...APPS],
        },
      },
      { extends: true, test: { ...inChromium, name: 'apps', include: APPS } },
      '.storybook/vitest.config.ts',
    ],
  },
});
