import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { installFixture, readFiles } from './test-support/project.ts';
import { attempt } from './test-support/run.ts';

let project;
beforeAll(async () => {
  project = await installFixture('types', 'pnpm');
});

describe.each([
  ['5', 'bundler', 'esnext'],
  ['5', 'nodenext', 'nodenext'],
  ['7', 'bundler', 'esnext'],
  ['7', 'nodenext', 'nodenext'],
])('TypeScript %s with %s', (version, resolution, module) => {
  const tsc = ['node', `node_modules/typescript-${version}/bin/tsc`];
  const compile = (config: string) =>
    attempt(project, ...tsc, '--moduleResolution', resolution, '--module', module, '-p', config);
  const clean = { code: 0, output: '' };

  test('checks names and emits declarations, which check names in turn', async () => {
    rmSync(join(project.folder, 'dist'), { recursive: true, force: true });
    expect(await compile('tsconfig.json')).toEqual(clean);
    expect(await compile('tsconfig.downstream.json')).toEqual(clean);
  });

  // Apart, since Storybook's own declarations need skipLibCheck.
  test('types the Storybook addon', async () => {
    expect(await compile('tsconfig.storybook.json')).toEqual(clean);
  });
});

test('no declaration says `any`', () => {
  const ts = createRequire(join(project.folder, 'package.json'))('typescript-5');
  const files = readFiles(join(project.folder, 'node_modules/rolecall/dist'), /\.d\.ts$/);
  const found = [];
  for (const { path, text } of files) {
    const visit = (node) => {
      if (node.kind === ts.SyntaxKind.AnyKeyword) found.push(`${path}: ${node.parent.getText()}`);
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
  }
  expect(files.map(({ path }) => path)).toContain('core/src/index.d.ts');
  expect(found).toEqual([]);
});
