import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listSurface } from './surface.ts';

const here = import.meta.dirname;

test('the build has every entry, export, member and prop of the release', () => {
  const released = readFileSync(join(here, 'surface.txt'), 'utf8').trim().split('\n');
  const built = new Set(listSurface());
  expect(released).toContain('rolecall/react Can(1).fallback');
  expect(released.filter((line) => !built.has(line))).toEqual([]);
});

test.each(['tsconfig.json', 'tsconfig.unregistered.json'])(
  'the program compiles against the build, with %s',
  (config) => {
    const tsc = join(here, '../../node_modules/.bin/tsc');
    const { status, stdout } = spawnSync(tsc, ['-p', join(here, config)], { encoding: 'utf8' });
    expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
  },
);
