import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { root } from './support/site.ts';

test('the compiler blames a wrong action on the action', () => {
  const tsc = ['node_modules/typescript/bin/tsc', '--pretty', 'false', '-p', 'test/type-errors'];
  const { stdout } = spawnSync(process.execPath, tsc, { cwd: root, encoding: 'utf8' });
  const causes = stdout
    .trim()
    .split(/\n(?=\S)/)
    .map((error) => /Type '"(\w+)"' is not assignable/.exec(error)?.[1]);
  expect(causes).toEqual(Array(7).fill('pay'));
});
