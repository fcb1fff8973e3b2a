import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { root } from './support/site.ts';

const read = (path: string) => readFileSync(join(root, path), 'utf8');
const entries = Object.entries(manifest.exports)
  .filter(([, file]) => file.endsWith('.js'))
  .map(([subpath, file]) => [
    posix.join('rolecall', subpath),
    posix.normalize(file).replace(/js$/, 'd.ts'),
  ]);

/** The built declarations that the entries lead to, by file, without their comments. */
function declarations() {
  const files = new Set(entries.map(([, file]) => file));
  const found = new Map<string, string>();
  for (const file of files) {
    const text = read(file).replace(/^\s*\/\*\*[\s\S]*?\*\/\n|^\s*\/\/.*\n/gm, '');
    for (const [, path] of text.matchAll(/(?:from |import\()"(\.[^"]*)\.js"/g)) {
      files.add(posix.join(posix.dirname(file), `${path}.d.ts`));
    }
    found.set(file, text.replace(/^import .*"\..*\n/gm, '').trim());
  }
  return found;
}

function exportsOf(file: string) {
  const names = /^export \{(.*)\}/m.exec(read(file))?.[1] ?? '';
  return names.match(/\w+(?=\s*(,|$))/g) ?? [];
}

test('the report of the public API is current', async () => {
  const report = [
    '# The public API, from the built declarations. `pnpm run api` rewrites it.',
    ...entries.map(([name, file]) => `## ${name}\n${exportsOf(file).join('\n')}`.trim()),
    ...[...declarations()]
      .filter(([file]) => !file.endsWith('/index.d.ts'))
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([file, text]) => `## ${file}\n${text}`),
  ];
  await expect(`${report.join('\n\n')}\n`).toMatchFileSnapshot('../api-report.txt');
});

test('no public type holds `any`, or needs @casl/react’s types', () => {
  const faulty = [...declarations()].filter(([, text]) =>
    /\bany\b|@casl\/react/.test(text.replace(/: "[^"]*"/g, '')),
  );
  expect(faulty.map(([file]) => file)).toEqual([]);
});

test('the reference names every export that has a value', () => {
  const reference = read('docs/api.md');
  const values = entries
    .filter(([name]) => !name.startsWith('rolecall/storybook/'))
    .flatMap(([, file]) => exportsOf(file.replace(/d\.ts$/, 'js')));
  expect(values).toContain('definePolicy');
  expect(
    values.filter((name) => name !== 'default' && !new RegExp(`\`<?${name}\\b`).test(reference)),
  ).toEqual([]);
});
