import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };

// The built command, in a folder outside the project. Its output is tested beside its source.
const root = join(import.meta.dirname, '..');
const bin = join(root, manifest.bin.rolecall);
const folder = mkdtempSync(join(tmpdir(), 'rolecall-'));
afterAll(() => rmSync(folder, { recursive: true }));

const policy = JSON.stringify({
  subjects: { Note: {} },
  groups: { staff: { allow: [{ action: 'read', subject: 'Note' }] } },
});
for (const [name, text] of Object.entries({
  'policy.json': policy,
  'noisy.mjs': `console.log('Connected'); setInterval(() => {}, 1000); export default ${policy};`,
  'common.cjs': `module.exports = { policy: ${policy} };`,
  'two.mjs': `export const a = ${policy}; export const b = ${policy};`,
  'casl.mjs': `import { createMongoAbility } from '${import.meta.resolve('@casl/ability')}';
    import { fromCasl } from '${pathToFileURL(join(root, manifest.exports['./casl'])).href}';
    export default fromCasl({
      groups: { staff: {} },
      subjects: { Note: { actions: ['read'] } },
      abilityFor: () => createMongoAbility([{ action: 'read', subject: 'Note' }]),
    });`,
  'broken.mjs': `throw new Error('No\\ndatabase');`,
  'node_modules/acme/package.json': '{"exports":{"./policy":{"import":"./policy.mjs"}}}',
  'node_modules/acme/policy.mjs': `export const policy = ${policy};`,
})) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
}

function rolecall(argv: string[], input = '') {
  const options = { cwd: folder, input, encoding: 'utf8', timeout: 50_000 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...argv], options);
  return { status, stdout, stderr };
}

test.each(['rolecall/totalaba', 'acme/policy', 'common.cjs', './two.mjs#b'])(
  'reads the policy of %s',
  (source) => {
    expect(rolecall(['lint', source])).toEqual({ status: 0, stdout: 'No findings.\n', stderr: '' });
  },
);

test('a module’s own output and timers do not get in the way', () => {
  expect(rolecall(['lint', 'noisy.mjs', '--format', 'json'])).toEqual({
    status: 0,
    stdout: '[]\n',
    stderr: 'Connected\n',
  });
});

test('reads standard input, and fails a job when access widens', () => {
  const before = JSON.stringify({ subjects: { Note: {} }, groups: { staff: {} } });
  expect(rolecall(['diff', '-', 'policy.json', '--fail-on', 'widening'], before)).toEqual({
    status: 1,
    stdout: 'staff (group)\n  + Can now read Note.\n\n1 change: 1 gained, 0 lost.\n',
    stderr: '',
  });
});

test('takes a profile from a module', () => {
  const as = 'rolecall/totalaba#sampleProfiles.supervisingBcba';
  const { status, stdout } = rolecall([
    'explain',
    'rolecall/totalaba',
    'sign off',
    'Sessions',
    '--as',
    as,
  ]);
  expect(status).toBe(0);
  expect(stdout).toContain('From the setting Allow Session Sign-Offs.');
});

test('asks a policy from fromCasl, and does not pass a job that it cannot judge', () => {
  expect(rolecall(['matrix', 'casl.mjs'])).toMatchObject({
    status: 0,
    stdout: 'Subject  Action  staff\nNote     read    yes\n',
  });
  expect(rolecall(['diff', 'casl.mjs', 'casl.mjs', '--fail-on', 'widening'])).toMatchObject({
    status: 2,
    stdout: '',
  });
});

test.each([
  ['two.mjs', 'it exports several policies. Add one of: #a, #b.'],
  ['two.mjs#c', 'nothing is exported as "c". Valid: a, b.'],
  ['broken.mjs', 'it failed to load: No database'],
  ['acme/none', 'no such file, and no installed package has this entry.'],
  ['rolecall/review', 'it exports no policy.'],
])('%s gets one line and no stack trace', (source, cause) => {
  expect(rolecall(['lint', source])).toEqual({
    status: 2,
    stdout: '',
    stderr: `rolecall: ${source}: ${cause}\n`,
  });
});

test('prints its version', () => {
  expect(rolecall(['--version']).stdout).toBe(`${manifest.version}\n`);
});
