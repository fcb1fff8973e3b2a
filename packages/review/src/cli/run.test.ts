import { describe, expect, test } from 'vitest';
import {
  changed,
  definition,
  file,
  policy,
  printed,
  read,
  restricted,
  rolecall,
  update,
  wider,
} from '../test-support/command.ts';
import { run } from './run.ts';

describe('matrix', () => {
  test('for the terminal', async () => {
    expect(await printed('matrix', policy)).toEqual([
      'Subject   Action   Clérk     Manager',
      'Invoices  read     yes       yes',
      '          update   some (1)  yes',
      '          approve  no (2)    no (2)',
      '',
      '1. Only where owner id is the user’s id.',
      '2. Needs “Approver”.',
    ]);
  });

  test('as Markdown, for a group and a profile', async () => {
    const profile = '{"id":"u1","group":"manager","permissions":["approver"]}';
    const argv = ['--as', 'Manager', '--as', profile, '--subject', 'invoices'];
    expect(await printed('matrix', policy, ...argv, '--format', 'markdown')).toEqual([
      '| Subject | Action | Manager | u1 |',
      '| --- | --- | --- | --- |',
      '| Invoices | read, update | yes | yes |',
      '|  | approve | no (1) | yes |',
      '',
      '1. Needs “Approver”.',
    ]);
  });

  test('as CSV and as JSON', async () => {
    expect(await printed('matrix', policy, '--as', 'clerk', '--format', 'csv')).toEqual([
      '\uFEFFgroup,profile,subject,action,access,detail,available with',
      'clerk,,Invoice,read,full,,',
      'clerk,,Invoice,update,partial,Only where owner id is the user’s id.,',
      'clerk,,Invoice,approve,none,,Approver',
    ]);
    const [row] = JSON.parse((await rolecall('matrix', policy, '--format=json')).stdout);
    expect(row).toEqual({ group: 'clerk', subject: 'Invoice', action: 'read', access: 'full' });
  });

  test('a name stays text in every format', async () => {
    const name = '=A1|<b>[x](y)\n"@me",\u001b[2J';
    const odd = changed('odd.json', { groups: { [name]: { allow: [read] } } });
    expect((await printed('matrix', odd))[0]).toContain('=A1|<b>[x](y) "@me",\uFFFD[2J');
    expect((await printed('matrix', odd, '--format', 'markdown'))[0]).toContain(
      '| =A1\\|\\<b\\>\\[x\\](y) "@<!-- -->me",\uFFFD\\[2J |',
    );
    expect((await printed('matrix', odd, '--format', 'csv'))[1]).toBe(
      `"'=A1|<b>[x](y) ""@me"",\uFFFD[2J",,Invoice,read,full,,`,
    );
  });

  test('wide and combining letters keep the columns in line', async () => {
    const groups = { a: { label: '経理部', allow: [read] }, b: { label: 'Zoe\u0308' } };
    expect((await printed('matrix', changed('wide.json', { groups }))).slice(0, 2)).toEqual([
      'Subject   Action   経理部  Zoë',
      'Invoices  read     yes     no',
    ]);
  });
});

describe('explain', () => {
  test('says who can', async () => {
    expect(await rolecall('explain', policy, 'update', 'Invoice')).toEqual({
      code: 0,
      stdout: 'Groups that may:\n  - Clérk. Only where owner id is the user’s id.\n  - Manager\n',
      stderr: '',
    });
  });

  test('says what it would take', async () => {
    const profile = file('clerk.json', { id: 'u1', group: 'clerk' });
    const argv = ['explain', policy, 'approve', 'Invoice', '--as', profile];
    expect(await printed(...argv)).toEqual([
      'Denied. You need “Approver” to approve Invoices. (No rule grants it.)',
      '',
      'Any one of these would allow it:',
      '  - Give the permission “Approver”.',
      '',
      'No group may do this by itself.',
    ]);
    const { code, stdout } = await rolecall(...argv, '--format', 'json');
    expect([code, JSON.parse(stdout).suggestions[0].profile.permissions]).toEqual([
      1,
      ['approver'],
    ]);
  });

  test('warns where a group’s name does not settle it', async () => {
    const ask = async (action: string, who: string) =>
      (await printed('explain', policy, action, 'Invoice', '--as', who)).at(-1);
    expect(await ask('update', 'clerk')).toContain('give --as a profile.');
    expect(await ask('update', '{"id":"u1","group":"clerk"}')).toBe('  - Manager');
    expect(await ask('approve', 'clerk')).toBe('No group may do this by itself.');
  });

  test('takes a record', async () => {
    const argv = ['explain', restricted, 'update', 'Invoice', '--record'];
    expect(await printed(...argv, '{"status":"paid"}')).toContain(
      'A restriction rules it out. Paid invoices are final.',
    );
    const open = await rolecall(...argv, file('open.json', { status: 'open' }), '--as', 'manager');
    expect(open.code).toBe(0);
    expect(open.stdout).toContain('Allowed. You may update Invoices. (From the group Manager.)');
  });
});

describe('diff', () => {
  test('of two policies', async () => {
    expect(await printed('diff', policy, wider)).toEqual([
      'clerk (group)',
      '  + Can update more Invoices. Now: all records. Before: only where owner id is the user’s id.',
      '',
      '1 change: 1 gained, 0 lost.',
    ]);
  });

  test('of a group and a profile that adds nothing to it', async () => {
    const Invoice = { ...definition.subjects.Invoice, transitions: { approve: { status: 'ok' } } };
    const argv = ['diff', changed('approving.json', { subjects: { Invoice } }), '--as', 'manager'];
    const profile = JSON.stringify({ id: 'me', group: 'manager' });
    expect((await rolecall(...argv, '--as', profile, '--fail-on', 'change')).code).toBe(0);
  });

  test('of two groups, as Markdown and as CSV', async () => {
    const argv = ['diff', policy, '--as', 'manager', '--as', 'custom', '--format'];
    expect(await printed(...argv, 'markdown')).toEqual([
      '- **Lost:** Can no longer read Invoices.',
      '- **Lost:** Can no longer update Invoices.',
      '',
      '2 changes: 0 gained, 2 lost.',
    ]);
    expect((await printed(...argv, 'csv'))[1]).toBe(
      ',Invoice,read,lost,,all records,no access,Can no longer read Invoices.',
    );
  });

  test.each([
    ['a widening, with no flag', [policy, wider], 0],
    ['a widening', [policy, wider, '--fail-on', 'widening'], 1],
    ['a lifted restriction', [restricted, policy, '--fail-on', 'widening'], 1],
    ['a narrowing', [wider, policy, '--fail-on', 'widening'], 0],
    ['a narrowing, on any change', [wider, policy, '--fail-on', 'change'], 1],
    ['no change', [policy, policy, '--fail-on', 'change'], 0],
    ['a group that is not affected', [policy, wider, '--as', 'manager', '--fail-on', 'change'], 0],
  ])('exit code for %s', async (_, argv, code) => {
    expect((await rolecall('diff', ...argv)).code).toBe(code);
  });
});

test('lint exits with 1 on a finding', async () => {
  expect(await rolecall('lint', policy)).toEqual({ code: 0, stdout: 'No findings.\n', stderr: '' });
  const silent = changed('silent.json', {
    restrictions: [{ ...update, when: { status: 'paid' } }],
  });
  expect(await rolecall('lint', silent)).toMatchObject({
    code: 1,
    stdout:
      'restrictions[0]: This restriction has no reason, so users are not told why it holds. (missing-reason)\n\n1 finding.\n',
  });
});

test.each([[['--help']], [[]], [['diff', '-h']], [['help', 'explain']]])(
  'rolecall %j gives examples',
  async (argv) => {
    expect(await run(argv)).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^Usage: rolecall .*\nExamples:\n {2}rolecall /s),
    });
  },
);

test('lint leaves out a code or a path', async () => {
  const silent = changed('ignored.json', {
    restrictions: [{ ...update, when: { status: 'paid' } }],
  });
  const codeWith = async (what: string) => (await rolecall('lint', silent, '--ignore', what)).code;
  const named = [
    'missing-reason',
    'restrictions',
    'restrictions[0]',
    'restrictions[1]',
    'restrict',
  ];
  expect(await Promise.all(named.map(codeWith))).toEqual([0, 0, 0, 1, 1]);
});

test.each([
  ['＝1+1', "'＝1+1"],
  ['＋1', "'＋1"],
  ['－1', "'－1"],
  ['＠SUM(A1)', "'＠SUM(A1)"],
  ['﹦1', "'﹦1"],
  ['−1', "'−1"],
  ['\u3000\t=1', "' =1"],
  ['\u200B=1', "'\u200B=1"],
  ['a;=1', `"a;'=1"`],
  ['a=1', 'a=1'],
])('a label %j stays text in CSV', async (label, cell) => {
  const permissions = { approver: { ...definition.permissions.approver, label } };
  const rows = await printed(
    'matrix',
    JSON.stringify({ ...definition, permissions }),
    '--format=csv',
  );
  expect(rows[3]).toBe(`clerk,,Invoice,approve,none,,${cell}`);
});
