import { expect, test } from 'vitest';
import { bundle, ESSENTIALS, sizesOf } from './support/bundle.ts';

// The budget is 20 kB, and they are over it: docs/performance.md says why. This stops them growing.
test('definePolicy, the provider, Can and useCan stay within 30 kB under Vite and esbuild', async () => {
  expect(Math.max(...Object.values(await sizesOf(ESSENTIALS)))).toBeLessThanOrEqual(30_000);
});

test('they need no eval, and leave out what only development prints', async () => {
  const { code, modules } = await bundle(ESSENTIALS);
  expect(modules.join()).toMatch(/@casl\/ability.*zustand/);
  expect(code).not.toMatch(/Did you mean|Rolecall denied|Rolecall ignored/);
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
