import { defineConfig } from 'vitest/config';

// No aliases: these tests know Rolecall only as the package that a user installs.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['*.test.ts'],
    globalSetup: 'test-support/pack.ts',
    // Installs and builds use every core by themselves.
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
