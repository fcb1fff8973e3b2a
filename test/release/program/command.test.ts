import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../../package.json' with { type: 'json' };

const bin = join(import.meta.dirname, '../../..', manifest.bin.rolecall);
const narrow = JSON.stringify({
  subjects: { Note: { actions: ['read'] } },
  groups: { guest: {}, staff: {} },
});
const wide = narrow.replace('"staff":{}', '"staff":{"allow":[{"action":"read","subject":"Note"}]}');

function rolecall(argv: string[], input = '') {
  const options = { cwd: import.meta.dirname, input, encoding: 'utf8' } as const;
  const { status, stdout } = spawnSync(process.execPath, [bin, ...argv], options);
  return { status, stdout };
}

function json(argv: string[], input?: string) {
  const { status, stdout } = rolecall([...argv, '--format', 'json'], input);
  return { status, data: JSON.parse(stdout) };
}

test('matrix', () => {
  const as = ['--as', 'Lead', '--as', './policy.ts#clerk'];
  expect(json(['matrix', './policy.ts#policy', ...as, '--subject', 'Person'])).toMatchObject({
    status: 0,
    data: [
      { group: 'org:lead', subject: 'Person', action: 'read', access: 'full' },
      { group: 'org:lead', subject: 'Person', action: 'assign', access: 'full' },
      { group: 'clerk', subject: 'Person', action: 'read', access: 'full' },
      { group: 'clerk', subject: 'Person', action: 'assign', access: 'none' },
    ],
  });
  expect(rolecall(['matrix', '-', '--format', 'csv'], wide).stdout).toBe(
    '\uFEFFgroup,profile,subject,action,access,detail,available with\r\nguest,,Note,read,none,,\r\nstaff,,Note,read,full,,\r\n',
  );
  expect(rolecall(['matrix', '-', '--format', 'markdown'], wide).stdout).toContain(
    '| guest | staff |',
  );
});

test('explain', () => {
  const question = [
    'explain',
    './policy.ts',
    'update',
    'Order',
    '--record',
    '{"ownerId":"u1","status":"open"}',
  ];
  expect(
    json([...question, '--field', 'total', '--as', '{"id":"u1","group":"clerk"}']),
  ).toMatchObject({
    status: 1,
    data: {
      decision: { allowed: false, reason: 'Prices are set.' },
      suggestions: [{ kind: 'group' }],
    },
  });
  expect(rolecall([...question, '--format', 'text']).status).toBe(0);
});

test('diff', () => {
  expect(json(['diff', narrow, '-', '--fail-on', 'widening'], wide)).toMatchObject({
    status: 1,
    data: [{ holder: { name: 'staff' }, subject: 'Note', action: 'read', effect: 'gained' }],
  });
  expect(rolecall(['diff', wide, narrow, '--as', 'staff', '--fail-on', 'widening']).status).toBe(0);
  expect(
    rolecall(['diff', wide, '--as', 'staff', '--as', 'guest', '--fail-on', 'change']).status,
  ).toBe(1);
});

test('lint', () => {
  expect(json(['lint', narrow])).toMatchObject({
    status: 1,
    data: [{ code: 'unreadable-subject', path: 'subjects.Note' }],
  });
  expect(rolecall(['lint', 'missing.json']).status).toBe(2);
});

test.each([
  ['--help', 'explain'],
  ['-h', 'explain'],
  ['--version', manifest.version],
  ['-v', manifest.version],
])('%s', (flag, text) => {
  expect(rolecall([flag])).toEqual({ status: 0, stdout: expect.stringContaining(text) });
});
