import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'vite';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '..');

test('the core works where there is no `process`, and nothing replaces it', async () => {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    build: {
      write: false,
      minify: false,
      lib: { entry: join(root, 'dist/core/src/index.js'), formats: ['iife'], name: 'Rolecall' },
    },
  });
  const [{ code }] = output;
  expect(code).toContain('process.env.NODE_ENV');
  // Each line reaches a place where development would warn.
  const program = `
    const ability = Rolecall.parsePolicy({
      subjects: { Doc: { fields: ['title'] } },
      groups: { staff: { allow: [{ action: 'read', subject: 'Doc', when: { typo: 1 } }] } },
    }).abilityFor({ id: 1, group: 'staff', permissions: ['teleport'] });
    JSON.stringify([ability.allows('fly', 'Doc'), ability.allows('read', 'Doc', { field: 'titel' })]);`;
  expect(runInNewContext(code + program)).toBe('[false,true]');
});

test('no browser code reads the mode without first asking whether it can', () => {
  const unguarded = globSync('dist/**/*.js', { cwd: root })
    .filter((file) => !/environment\.js$|review\/src\/(bin|cli)/.test(file))
    .filter((file) =>
      /(?<!mayBeDevelopment (&&|\|\|)\s+)process\.env\.NODE_ENV/.test(
        readFileSync(join(root, file), 'utf8'),
      ),
    );
  expect(unguarded).toEqual([]);
});
