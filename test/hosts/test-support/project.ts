import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { run } from './run.ts';

export const PNPM = ['npx', '-y', 'pnpm@12.30.1'];

/** Copies a fixture out of the checkout. What an earlier run installed there stays. */
export function copyFixture(name: string, as = name) {
  const folder = join(inject('workFolder'), as);
  for (const entry of existsSync(folder) ? readdirSync(folder) : []) {
    if (!/^node_modules$|-lock\./.test(entry)) rmSync(join(folder, entry), { recursive: true });
  }
  cpSync(new URL(`../fixtures/${name}`, import.meta.url), folder, { recursive: true });
  return folder;
}

/** A copy of a fixture, with its own dependencies and the packed Rolecall installed. */
export async function installFixture(name: string, manager: 'npm' | 'pnpm', node?: string) {
  const place = { folder: copyFixture(name), node };
  await run(
    place,
    ...(manager === 'npm' ? ['npm', 'install'] : [...PNPM, 'add']),
    inject('tarball'),
  );
  return place;
}

/** The files beneath a folder whose paths match, with their text. */
export function readFiles(folder: string, pattern: RegExp) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .map((entry) => entry.isFile() && join(entry.parentPath, entry.name))
    .filter((path) => path && pattern.test(path))
    .map((path) => ({ path: path.slice(folder.length + 1), text: readFileSync(path, 'utf8') }));
}
