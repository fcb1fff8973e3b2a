import { existsSync } from 'node:fs';
import { defineConfig } from 'tsdown';
import tsconfig from './tsconfig.json' with { type: 'json' };

const entries = Object.entries(tsconfig.compilerOptions.paths)
  .filter(([name]) => name.startsWith('rolecall'))
  .flatMap(([, files]) => files);

export default defineConfig({
  entry: [...entries, './packages/review/src/bin.ts'].filter(existsSync),
  root: 'packages',
  // One output file for each source file keeps `'use client'`, and lets bundlers drop whole files.
  unbundle: true,
  platform: 'neutral',
  target: 'es2022',
  dts: true,
  deps: { neverBundle: [/^node:/] },
  checks: { moduleLevelDirective: false },
  logLevel: 'warn',
});
