// Runs tests on a fresh copy of the core for each mutant, while the libraries stay loaded.
import { readFileSync } from 'node:fs';
import { registerHooks, stripTypeScriptTypes } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parentPort } from 'node:worker_threads';
import manifest from '../../tsconfig.json' with { type: 'json' };
import { collected, vi } from './collector.ts';
import type { Mutant } from './mutants.ts';

/** Test files in the order to try them, each with the positions of the tests to leave out. */
export interface Job {
  readonly mutant?: Mutant;
  readonly files: readonly (readonly [file: string, skipped: readonly number[]])[];
}

export interface Report {
  /** The first file in which a test failed. */
  readonly failed?: string;
  readonly error?: string;
  /** For each file, the processor time of each test, in milliseconds. */
  readonly times: Record<string, number[]>;
}

const paths: Record<string, string[]> = manifest.compilerOptions.paths;
const sources = new Map<string, string>();
const urlOf = (file: string): string => pathToFileURL(file).href;
let mutant: Mutant | undefined;
let round = 0;

registerHooks({
  resolve(specifier, context, next) {
    const isTest = context.parentURL?.includes('?round=');
    if (isTest && specifier === 'vitest')
      return next(urlOf('scripts/mutate/collector.ts'), context);
    const [alias] = paths[specifier] ?? [];
    const found = next(alias ? urlOf(alias) : specifier, context);
    // A module is evaluated once for each address.
    const isOwn = /\/packages\/.*\.ts$/.test(found.url) && !found.url.includes('node_modules');
    return isOwn ? { ...found, url: `${found.url}?round=${round}` } : found;
  },
  load(url, context, next) {
    if (!url.includes('?round=')) return next(url, context);
    const file = fileURLToPath(url);
    if (!sources.has(file)) sources.set(file, stripTypeScriptTypes(readFileSync(file, 'utf8')));
    let source = sources.get(file)!;
    if (mutant && resolve(mutant.file) === file) {
      source = source.slice(0, mutant.start) + mutant.code + source.slice(mutant.end);
    }
    return { format: 'module', source, shortCircuit: true };
  },
});

async function runFile(file: string, skipped: readonly number[]): Promise<number[]> {
  for (const list of Object.values(collected)) list.length = 0;
  await import(urlOf(file));
  for (const hook of collected.beforeAll) await hook();
  const times: number[] = [];
  for (const [index, test] of collected.tests.entries()) {
    const start = process.cpuUsage();
    const steps = [...collected.beforeEach, test, ...collected.afterEach];
    for (const step of skipped.includes(index) ? [] : steps) {
      await step();
    }
    times.push(process.cpuUsage(start).user / 1000);
    vi.restoreAllMocks();
    vi.unstubAllEnvs();
  }
  return times;
}

async function run(job: Job): Promise<Report> {
  mutant = job.mutant;
  round++;
  const times: Report['times'] = {};
  for (const [file, skipped] of job.files) {
    try {
      times[file] = await runFile(file, skipped);
    } catch (error) {
      vi.restoreAllMocks();
      vi.unstubAllEnvs();
      return { failed: file, error: String(error), times };
    }
  }
  return { times };
}

parentPort!.on('message', async (job: Job) => parentPort!.postMessage(await run(job)));
