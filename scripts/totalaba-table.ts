// Rewrites the table of docs/totalaba.md from the built policy. Run it with `pnpm run docs:totalaba`.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../package.json' with { type: 'json' };

const root = join(import.meta.dirname, '..');
const page = join(root, 'docs/totalaba.md');
const TABLE = /(?<=<!-- matrix -->\n\n).*?(?=\n<!-- \/matrix -->)/s;

const text = readFileSync(page, 'utf8');
if (!TABLE.test(text)) throw new Error('docs/totalaba.md has lost its <!-- matrix --> marks.');
const argv = [manifest.bin.rolecall, 'matrix', 'rolecall/totalaba', '--format', 'markdown'];
const table = execFileSync(process.execPath, argv, { cwd: root, encoding: 'utf8' });
writeFileSync(
  page,
  text.replace(TABLE, () => table),
);
