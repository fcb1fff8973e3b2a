import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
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

describe('beside what an app already has', () => {
  /** An app with these packages. A version that does not exist yet is a stand-in in a folder. */
  function appWith(name: string, dependencies: object, future: string[] = []) {
    rmSync(join(inject('workFolder'), name), { recursive: true, force: true });
    const folder = copyFixture('empty', name);
    const write = (place: string, json: object) => {
      mkdirSync(join(folder, place), { recursive: true });
      writeFileSync(join(folder, place, 'package.json'), JSON.stringify(json));
    };
    for (const own of future) write(`future/${own}`, { name: own, version: '99.0.0-beta.1' });
    const standIns = Object.fromEntries(future.map((own) => [own, `file:future/${own}`]));
    write('.', { private: true, dependencies: { ...dependencies, ...standIns } });
    return { folder };
  }
  const versionOf = ({ folder }, name: string) =>
    JSON.parse(readFileSync(join(folder, 'node_modules', name, 'package.json'), 'utf8')).version;
  const loadAddon = (app) => run(app, 'node', '-e', 'import("rolecall/storybook/preset")');

  const OLDER = {
    '@casl/ability': '6.8.1',
    '@casl/react': '4.0.0',
    '@testing-library/react': '14.3.0',
    react: '18.3.1',
    'react-dom': '18.3.1',
    storybook: '9.1.22',
  };

  test.each([
    ['npm', ['npm', 'install', '--ignore-scripts']],
    ['pnpm', [...PNPM, 'add', '--ignore-scripts', '--strict-peer-dependencies']],
  ])('%s installs it with CASL 6, Storybook 9 and Testing Library 14', async (manager, install) => {
    const app = appWith(`older by ${manager}`, OLDER);
    expect(await run(app, ...install, tarball)).not.toContain('ERESOLVE');
    for (const [name, version] of Object.entries(OLDER)) expect(versionOf(app, name)).toBe(version);
    expect(await loadAddon(app)).toBe('');
    expect(JSON.parse(await run(app, 'node', 'own-casl.cjs'))).toEqual({
      written: [true, false],
      fromCasl: [true, false],
      isTheirError: false,
      isRolecallsError: true,
    });
  });

  test('@casl/prisma works through fromCasl, and does not apply to a written policy', async () => {
    const app = appWith('with Prisma', { '@casl/prisma': '2.0.2', '@prisma/client': '7.10.1' });
    await run(app, 'npm', 'install', '--ignore-scripts', tarball);
    expect(JSON.parse(await run(app, 'node', 'own-prisma.mjs'))).toEqual({
      kept: [{ rank: 2 }],
      fromCasl: { OR: [{ rank: { gte: 2 } }] },
      written: { OR: [{ rank: { $in: [2, 3] } }] },
    });
  });

  test('it installs with newer majors, and the addon says that it does not know them', async () => {
    const app = appWith('newer', {}, ['storybook', '@testing-library/react']);
    expect(await run(app, 'npm', 'install', tarball)).not.toContain('ERESOLVE');
    expect(await loadAddon(app)).toContain(
      'works on Storybook 9 to 11, and this is 99.0.0-beta.1.',
    );
  });

  test('it installs with a newer React, and brings no second one', async () => {
    const app = appWith('newer React', {}, ['react', 'react-dom']);
    await run(app, 'npm', 'install', tarball);
    expect(versionOf(app, 'react')).toBe('99.0.0-beta.1');
    expect(existsSync(join(app.folder, 'node_modules/rolecall/node_modules/react'))).toBe(false);
  });
});
