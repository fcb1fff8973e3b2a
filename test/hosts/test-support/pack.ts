import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { TestProject } from 'vitest/node';
import { root } from '../../support/site.ts';
import { run } from './run.ts';

declare module 'vitest' {
  interface ProvidedContext {
    workFolder: string;
    tarball: string;
    gitUrl: string;
    /** The executable of the oldest Node that `engines` admits. */
    oldestNode: string;
  }
}

/** Commits a copy of the working tree, so that packing it leaves this checkout's dist alone. */
async function commitCopy(folder: string) {
  fs.rmSync(folder, { recursive: true, force: true });
  const files = await run({ folder: root }, 'git', 'ls-files', '-coz', '--exclude-standard');
  for (const file of files.split('\0').filter((name) => name && fs.existsSync(join(root, name)))) {
    fs.cpSync(join(root, file), join(folder, file));
  }
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  await run({ folder }, 'git', 'init');
  await run({ folder }, 'git', 'add', '.');
  await run({ folder }, 'git', ...author, 'commit', '--no-gpg-sign', '--no-verify', '-m', 'Copy');
}

async function pack(source: string, destination: string) {
  fs.symlinkSync(join(root, 'node_modules'), join(source, 'node_modules'));
  await run({ folder: source }, 'npm', 'pack');
  const name = fs.readdirSync(source).find((file) => file.endsWith('.tgz'));
  const bytes = fs.readFileSync(join(source, name));
  // A name of its own, so that no package manager takes it for the one that it already has.
  const hash = createHash('sha256').update(bytes).digest('hex').slice(0, 8);
  const tarball = join(destination, `rolecall-${hash}.tgz`);
  fs.writeFileSync(tarball, bytes);
  return tarball;
}

async function installOldestNode(folder: string) {
  fs.cpSync(new URL('../fixtures/oldest-node', import.meta.url), folder, { recursive: true });
  await run({ folder }, 'npm', 'install');
  return join(folder, 'node_modules/node/bin/node');
}

/** With HOSTS_FOLDER set, the projects are installed there and kept, which makes the next run quick. */
export default async function setUp(project: TestProject) {
  const kept = process.env.HOSTS_FOLDER;
  const workFolder = kept ? resolve(kept) : fs.mkdtempSync(join(tmpdir(), 'rolecall-hosts-'));
  const source = join(workFolder, 'rolecall-source');
  await commitCopy(source);
  project.provide('workFolder', workFolder);
  project.provide('gitUrl', `git+${pathToFileURL(source).href}`);
  project.provide('tarball', await pack(source, workFolder));
  project.provide('oldestNode', await installOldestNode(join(workFolder, 'oldest-node')));
  return () => kept || fs.rmSync(workFolder, { recursive: true });
}
