import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { user } from 'rolecall';
import { afterAll, describe, expect, test } from 'vitest';
import { held, holding, projects } from '../test-support/projects.ts';
import { run } from './run.ts';

const folder = mkdtempSync(join(tmpdir(), 'rolecall-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, content: string | object) {
  const isData = typeof content === 'object' && !Buffer.isBuffer(content);
  writeFileSync(join(folder, name), isData ? JSON.stringify(content, null, 2) : content);
  return join(folder, name);
}

const read = { action: 'read', subject: 'Invoice' };
const update = { action: 'update', subject: 'Invoice' };
const definition = {
  subjects: {
    Invoice: {
      label: 'Invoices',
      actions: ['read', 'update', 'approve'],
      fields: ['ownerId', 'status'],
    },
  },
  groups: {
    clerk: { label: 'Clérk', allow: [read, { ...update, when: { ownerId: user('id') } }] },
    manager: { label: 'Manager', allow: [update] },
  },
  permissions: { approver: { label: 'Approver', allow: [{ ...read, action: 'approve' }] } },
};
const policy = file('policy.json', definition);
const changed = (name: string, parts: object) => file(name, { ...definition, ...parts });
const wider = changed('wider.json', {
  groups: { ...definition.groups, clerk: { allow: [update] } },
});
const restrictions = [{ ...update, when: { status: 'paid' }, reason: 'Paid invoices are final.' }];
const restricted = changed('restricted.json', { restrictions });

const rolecall = (...argv: string[]) => run(argv);
const printed = async (...argv: string[]) => (await run(argv)).stdout.split(/\r?\n/).slice(0, -1);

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

describe('a file saved on Windows reads as a clean one', () => {
  const text = JSON.stringify(definition, null, '\t').replaceAll('\n', '\r\n');
  const utf32 = Uint32Array.from(`\uFEFF${text}`, (letter) => letter.codePointAt(0) ?? 0);
  test.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16 with no mark', Buffer.from(text, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['UTF-32', Buffer.from(utf32.buffer)],
  ])('%s', async (name, bytes) => {
    const [heading] = await printed('matrix', file(`${name}.JSON`, bytes));
    expect(heading).toBe('Subject   Action   Clérk     Manager');
  });
});

test.each([
  [['mtarix'], 'unknown command "mtarix". Valid: matrix, explain, diff, lint.'],
  [['lint'], 'too few arguments. Usage: rolecall lint <policy>'],
  [['lint', policy, policy], 'too many arguments.'],
  [['lint', ''], 'an argument is empty.'],
  [['lint', policy, '--fromat'], "Unknown option '--fromat'."],
  [['lint', policy, '--as', 'clerk'], 'lint does not take --as.'],
  [['lint', policy, '--format', 'xml'], 'lint has no format "xml".'],
  [['lint', join(folder, 'none.json')], 'none.json: no such file.'],
  [['lint', folder], 'this is a folder, not a file.'],
  [['lint', 'data:text/javascript,1'], 'no such file, and no installed package'],
  [['lint', file('empty.json', '\uFEFF\r\n')], 'empty.json: it is empty.'],
  [['lint', file('comma.json', '{\r\n"a": 1,\r\n}')], 'comma.json: not valid JSON at line 3'],
  [['lint', file('ansi.json', Buffer.from('{\n"é"}', 'latin1'))], 'line 2 is not valid UTF-8.'],
  [['lint', file('packed.json', gzipSync('{}'))], 'it is compressed.'],
  [['lint', changed('bad.json', { scope: {} })], 'bad.json: unknown key "scope".'],
  [['matrix', policy, '--as', 'boss'], 'unknown group "boss". Valid: clerk, manager, custom.'],
  [
    ['matrix', policy, '--as', '{"id":"u1"}'],
    'the JSON argument: group: expected the name of one group',
  ],
  [['explain', policy, 'delete', 'Invoice'], 'unknown Invoice action "delete".'],
  [['explain', policy, 'read', 'Invoice', '--field', 'x'], 'unknown Invoice field "x".'],
  [['explain', policy, 'read', 'Invoice', '--record', '[]'], 'a record must be one JSON object.'],
  [['diff', policy], 'give two policies, or --as twice.'],
  [['diff', '-', '-'], 'only one argument can be "-"'],
  [['diff', policy, wider, '--fail-on', 'more'], 'Valid: widening, change.'],
  [['diff', policy, wider, '--fail-on=change', '--fail-on=widening'], '--fail-on is given twice.'],
])('bad input %#: one line, and the exit code 2', async (argv, cause) => {
  const { code, stdout, stderr } = await run(argv);
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^rolecall: .+\n$/);
  expect(stderr).toContain(cause);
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

describe('with several groups', () => {
  const tracker = JSON.stringify(projects());
  const as = (...groups: unknown[]) => ['--as', JSON.stringify(holding(...groups))];

  test('explain takes a label, manage and all', async () => {
    const record = ['--record', '{"projectId":"p2"}'];
    expect(
      await printed('explain', tracker, 'edit', 'tasks', ...as(held('editor', 'p1')), ...record),
    ).toContain('  - Add the user to the Editor group in project “p2”.');
    expect(await printed('explain', tracker, 'manage', 'all')).toEqual([
      'Groups that may:',
      '  - Administrator',
    ]);
  });

  test('diff gives one line to records in several places, and still fails on them', async () => {
    const apart = as(held('admin', 'p1'), held('admin', 'p2'));
    expect(
      await rolecall(
        'diff',
        tracker,
        ...apart,
        ...as(held('admin', 'p1', 'p2')),
        '--fail-on=widening',
      ),
    ).toMatchObject({
      code: 1,
      stdout:
        '+ May now change records that are in several places at once, if there are any (2 actions).\n\n2 changes: 2 gained, 0 lost.\n',
    });
  });

  test('CSV lists each group of a profile', async () => {
    expect((await printed('matrix', tracker, ...as('viewer', 'editor'), '--format=csv'))[1]).toBe(
      '"viewer; editor",u1,Task,read,full,,',
    );
  });
});

describe('with a policy from fromCasl', () => {
  const blog = join(import.meta.dirname, '../test-support/blog.ts');
  const asUser = (group: string) => ['--as', JSON.stringify({ id: 7, group })];

  test('matrix says whom it asked', async () => {
    const { code, stdout, stderr } = await rolecall('matrix', blog, '--format=csv');
    expect([code, stdout.split('\r\n')[1]]).toEqual([0, 'admin,,Post,read,full,,']);
    expect(stderr).toContain('a made-up member');
    expect(await rolecall('matrix', blog, ...asUser('editor'))).toMatchObject({
      stdout: expect.stringContaining('1. Only where {"authorId":7}.'),
      stderr: '',
    });
  });

  test('explain asks the ability', async () => {
    const argv = ['explain', blog, 'update', 'posts', ...asUser('editor'), '--record'];
    expect((await printed(...argv, '{"authorId":7}'))[0]).toBe(
      'Allowed. You may update posts. (From a rule of the CASL ability.)',
    );
    expect((await rolecall(...argv, '{"authorId":8}')).code).toBe(1);
  });

  test.each([
    ['whole policies', [blog, blog], 2],
    ['a written policy and this', [policy, blog], 2],
    ['a group', [blog, blog, '--as', 'editor'], 2],
    ['one user', [blog, blog, ...asUser('editor')], 0],
    ['a promotion', [blog, ...asUser('editor'), ...asUser('admin')], 1],
  ])('diff --fail-on widening for %s', async (_, argv, code) => {
    expect((await rolecall('diff', ...argv, '--fail-on', 'widening')).code).toBe(code);
  });

  test('its JSON is refused, and so is lint', async () => {
    const json = JSON.stringify({ fromCasl: true, subjects: {}, groups: {} });
    expect((await rolecall('matrix', json)).stderr).toContain('holds no rules. Give its module.');
    expect((await rolecall('lint', blog)).code).toBe(2);
  });
});
