import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from './support/site.ts';

const read = (path: string) => readFileSync(join(root, path), 'utf8');
const manual = readdirSync(join(root, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const pages = ['README.md', ...manual];
const START = 'docs/getting-started.md';
const guides = manual.filter((page) => page !== START);

/** A page is written on the expenses policy if a sample of it imports that. */
const isOnExpenses = (page: string) => read(page).includes("from './policy.ts'");

/** A sample whose first line names a file is an excerpt of it. Any other is a module of its own. */
function samplesOf(page: string) {
  return Array.from(read(page).matchAll(/^```tsx?\n(.*?)^```/gms), ([, code], index) => {
    const [, file, excerpt] = /^\/\/ ([\w./-]+\.[jt]sx?)\n(.*)/s.exec(code) ?? [];
    const name = `${page.replace(/\W/g, '-')}-${index + 1}`;
    return file && existsSync(join(root, file)) ? { name, file, code: excerpt } : { name, code };
  });
}

/** Libraries that the guides import and the expenses app does not, and where each is installed. */
const BORROWED = { 'react-router': 'apps/clinic', 'radix-ui': 'test/browser/controls/fixture' };

function compile(name: string, samples, app = 'clinic') {
  // Beneath an app, whose libraries the guides import.
  const folder = join(root, 'apps', app, '.cache', name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  writeFileSync(join(folder, 'policy.ts'), `export * from '../../../expenses/src/policy.ts';`);
  for (const [library, owner] of Object.entries(BORROWED)) {
    const path = join('node_modules', library);
    symlinkSync(join(root, owner, path), join(folder, path), 'junction');
  }
  for (const { name: own, path = `${own}.tsx`, code } of samples.filter(({ file }) => !file)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), code);
  }
  const config = {
    extends: '../../tsconfig.json',
    compilerOptions: { moduleDetection: 'force' },
    include: ['*.tsx', 'src', '.storybook/*'],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  const { status, stdout } = spawnSync(join(root, 'node_modules/.bin/tsc'), ['-p', folder], {
    encoding: 'utf8',
  });
  return { status, stdout };
}

test('the README’s samples compile', () => {
  expect(compile('readme', samplesOf('README.md'))).toEqual({ status: 0, stdout: '' });
});

test('the manual’s samples compile, with the TotalABA policy registered', () => {
  const code = `import type { totalaba } from 'rolecall/totalaba';
    import 'rolecall/react';
    declare module 'rolecall/react' { interface Register { policy: typeof totalaba } }`;
  const samples = guides.filter((page) => !isOnExpenses(page)).flatMap(samplesOf);
  expect(compile('manual', [{ name: 'register', code }, ...samples])).toEqual({
    status: 0,
    stdout: '',
  });
});

test('the guides’ samples compile, with the expenses policy registered', () => {
  const code = `import type { policy } from './policy.ts';
    import 'rolecall/react';
    declare module 'rolecall/react' { interface Register { policy: typeof policy } }`;
  const samples = [{ name: 'register', code }, ...guides.filter(isOnExpenses).flatMap(samplesOf)];
  expect(compile('guides', samples, 'expenses')).toEqual({ status: 0, stdout: '' });
});

test('the files of “Getting started” compile as one app', () => {
  const files = Array.from(read(START).matchAll(/^```tsx?\n\/\/ (\S+)\n(.*?)^```/gms));
  expect(files).toHaveLength(6);
  const samples = files.map(([, path, code]) => ({ path, code }));
  expect(compile('start', samples)).toEqual({ status: 0, stdout: '' });
});

test('each excerpt stands in its file', () => {
  const squeeze = (text: string) => text.replace(/\s+/g, ' ').trim();
  const stale = ['README.md', ...guides]
    .flatMap(samplesOf)
    .filter(({ file, code }) => file && !squeeze(read(file)).includes(squeeze(code)));
  expect(stale).toEqual([]);
});

test.each(pages)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (path: string) =>
    Array.from(read(path).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const prose = read(page).replace(/^```.*?^```/gms, '');
  const broken = Array.from(prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)).filter(
    ([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README lists every page', () => {
  expect(manual.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});
