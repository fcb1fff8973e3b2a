import { resolve } from 'node:path';
import { defineConfig } from 'tsdown';
import tsconfig from './tsconfig.json' with { type: 'json' };

const entries = Object.entries(tsconfig.compilerOptions.paths)
  .filter(([name]) => name.startsWith('rolecall'))
  .flatMap(([, files]) => files);

/** The addon needs a JSX runtime that follows whichever React it is given. That file says why. */
const ownJsxRuntime = {
  name: 'own-jsx-runtime',
  resolveId: {
    order: 'pre' as const,
    filter: { id: /^react\/jsx-runtime$/ },
    handler: () => resolve(import.meta.dirname, 'packages/devtools/src/jsx-runtime.ts'),
  },
};

export default defineConfig({
  entry: [...entries, './packages/review/src/bin.ts'],
  root: 'packages',
  // One output file for each source file keeps `'use client'`, and lets bundlers drop whole files.
  unbundle: true,
  platform: 'neutral',
  target: 'es2022',
  dts: true,
  // Without this, bare imports of files that only re-export stay behind, and bundlers warn of them.
  treeshake: { moduleSideEffects: (id) => id.includes('packages/storybook/') },
  // Playground and tests may be reading dist; `prepare` asks for a clean one.
  clean: false,
  deps: { neverBundle: [/^node:/] },
  plugins: [ownJsxRuntime],
  checks: { moduleLevelDirective: false },
  logLevel: 'warn',
});
