import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import {
  changed,
  definition,
  file,
  folder,
  policy,
  printed,
  wider,
} from '../test-support/command.ts';
import { run } from './run.ts';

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
