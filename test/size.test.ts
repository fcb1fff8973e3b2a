import { expect, test } from 'vitest';
import { bundle, ESSENTIALS } from './support/bundle.ts';

test('definePolicy, the provider, Can and useCan ship in 15 kB, and need no eval', async () => {
  const { bytes, code, modules } = await bundle(ESSENTIALS);
  expect(modules.join()).toMatch(/@casl\/ability.*zustand/);
  expect(bytes).toBeLessThanOrEqual(15_000);
  expect(code).not.toMatch(/\b(eval|Function)\(/);
});

test('the core, the TotalABA policy and the review tools bring no React and nothing of Node', async () => {
  const { code } = await bundle(`
    export * from 'rolecall';
    export { totalaba } from 'rolecall/totalaba';
    export { matrix, diff, lint } from 'rolecall/review';
  `);
  expect(code).toContain('Session Approvals');
  expect(code).not.toMatch(/from ?["'`](react|node:)|browser-external/);
});
