import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { TestProject } from 'vitest/node';

function makeBuildsFolder() {
  const folder = fs.mkdtempSync(join(tmpdir(), 'rolecall-builds-'));
  process.once('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The workers of a test run inherit one folder. A script has its own. */
const buildsFolder = () => (process.env.ROLECALL_BUILDS ??= makeBuildsFolder());

/** Vitest's global setup. In watch mode, each run builds anew. */
export function setup(project: TestProject) {
  const folder = buildsFolder();
  project.onTestsRerun(() => fs.rmSync(folder, { recursive: true, force: true }));
}

/**
 * Gives a folder that `build` has filled. The first test file to ask for `name` builds it; the others,
 * in whichever worker, wait for that build and share its result or its error.
 */
export async function buildOnce(name: string, build: (folder: string) => Promise<unknown>) {
  const place = join(buildsFolder(), createHash('sha256').update(name).digest('hex').slice(0, 16));
  const output = join(place, 'output');
  const verdict = join(place, 'verdict');

  if (claim(place)) {
    const failure = await build(output).then(
      () => '',
      (error) => `${name} did not build:\n${error.message}\n${error.stdout ?? ''}`,
    );
    // Renamed into place, so that nobody reads it while it is still empty.
    fs.writeFileSync(`${verdict}.part`, failure);
    fs.renameSync(`${verdict}.part`, verdict);
  }
  while (!fs.existsSync(verdict)) await setTimeout(100);
  const failure = fs.readFileSync(verdict, 'utf8');
  if (failure) throw new Error(failure);
  return output;
}

/** Only one process can create a folder. */
function claim(place: string) {
  fs.mkdirSync(buildsFolder(), { recursive: true });
  try {
    fs.mkdirSync(place);
    return true;
  } catch (error) {
    if (error.code === 'EEXIST') return false;
    throw error;
  }
}
