import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { root } from '../support/site.ts';
import { copyFixture, PNPM } from './test-support/project.ts';
import { attempt, run } from './test-support/run.ts';

const tarball = inject('tarball');
const gitUrl = inject('gitUrl');

describe('the tarball', () => {
  const check = (tool: string, ...args: string[]) =>
    attempt({ folder: inject('workFolder') }, join(root, 'node_modules/.bin', tool), ...args);

  test('passes publint', async () => {
    expect(await check('publint', 'run', tarball, '--strict')).toEqual({
      code: 0,
      output: expect.stringContaining('All good!'),
    });
  });

  test('passes attw', async () => {
    const { code, output } = await check('attw', tarball, '--profile', 'esm-only');
    expect(code, output).toBe(0);
    // A package with no types at all would pass too.
    expect(output).toContain('rolecall/storybook/preset');
  });

  test('holds the build, and no source or test', async () => {
    const files = (await run({ folder: root }, 'tar', '-tzf', tarball)).trim().split('\n');
    expect(files.filter((file) => !/^package\/dist\/.*\.(js|d\.ts)$/.test(file)).sort()).toEqual([
      'package/LICENSE',
      'package/README.md',
      'package/package.json',
    ]);
    expect(files.filter((file) => /\.test|test-support|node_modules/.test(file))).toEqual([]);
  });
});

describe.each([
  ['npm', 'a tarball', ['npm', 'install', tarball]],
  ['pnpm', 'a tarball', [...PNPM, 'add', tarball]],
  ['npm', 'a git URL', ['npm', 'install', gitUrl]],
  ['pnpm', 'a git URL', [...PNPM, 'add', `--allow-build=rolecall@${gitUrl}`, gitUrl]],
])('installed on Node 20.19 by %s from %s', (manager, source, install) => {
  let project;
  beforeAll(async () => {
    const name = `${manager} from ${source}`;
    rmSync(join(inject('workFolder'), name), { recursive: true, force: true });
    project = { folder: copyFixture('empty', name), node: inject('oldestNode') };
    await run(project, ...install);
    // Package managers add React as a peer of @casl/react. A server must be able to do without it.
    for (const path of installed(/^react(@|$)/)) rmSync(path, { recursive: true });
  });

  const installed = (pattern: RegExp) =>
    ['node_modules', 'node_modules/.pnpm']
      .map((folder) => join(project.folder, folder))
      .filter(existsSync)
      .flatMap((folder) =>
        readdirSync(folder).flatMap((name) => (pattern.test(name) ? join(folder, name) : [])),
      );
  const rolecall = (...args: string[]) => attempt(project, 'node_modules/.bin/rolecall', ...args);

  test('it brings none of its optional peers, and React is gone', async () => {
    expect(installed(/^rolecall$/)).toHaveLength(1);
    expect(installed(/^(react-dom|storybook|@testing-library)/)).toEqual([]);
    const { output } = await attempt(project, 'node', '-e', 'import("rolecall/react")');
    expect(output).toContain("Cannot find package 'react'");
  });

  test('the core, the TotalABA policy and the review run', async () => {
    expect(JSON.parse(await run(project, 'node', 'ask.mjs'))).toEqual({
      node: 'v20.19.0',
      reader: [true, false],
      reason: 'Diagnosis codes are read-only. They are maintained by MRC.',
      approvers: ['administrator'],
    });
  });

  test('CommonJS can require it', async () => {
    expect(await run(project, 'node', 'require.cjs')).toBe('true\n');
  });

  test('the command runs', async () => {
    const question = ['update', 'DiagnosisCode', '--as', 'administrator'];
    const { output } = await rolecall('explain', 'rolecall/totalaba', ...question);
    expect(output).toContain('Diagnosis codes are read-only. They are maintained by MRC.');
    expect((await rolecall('lint', 'rolecall/totalaba')).code).toBe(0);
    expect((await rolecall('lint', 'absent.json')).code).toBe(2);
  });
});
