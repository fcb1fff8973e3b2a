import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '..');
const folder = join(root, '.cache/recipes');

/** A line such as `ability.allows(…); // true`. */
const CLAIM = /^(\w.*); \/\/ (.*)$/gm;

const samples = ['recipes', 'policy'].flatMap((page) => {
  const text = readFileSync(join(root, `docs/${page}.md`), 'utf8');
  return Array.from(text.matchAll(/^```ts\n(.*?)^```/gms), ([, code], index) => [
    `${page}-${index + 1}`,
    code,
  ]);
});

test.each(samples)('the sample %s gives the answers in its comments', async (name, code) => {
  const file = join(folder, `${name}.ts`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    file,
    `export const claims = [];\n${code.replace(CLAIM, 'claims.push([$1, $2]);')}`,
  );
  const { claims } = await import(file);
  expect(claims).not.toEqual([]);
  expect(claims.map(([actual]) => actual)).toEqual(claims.map(([, stated]) => stated));
});
