import { defineConfig } from 'vitest/config';

// No aliases: these tests know Rolecall only as the package that a user installs.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['*.test.ts'],
    globalSetup: 'test-support/pack.ts',
    // One host builds while another waits for its install. More would only fight for the cores.
    maxWorkers: 2,
    testTimeout: 600_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
