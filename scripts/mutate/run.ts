// Puts one fault at a time into the deciding code, and lists those that the core's tests miss.
//
//   --sample N    try the first N mutants in the order of the seed (default: all)
//   --seed TEXT   another order
//   --only TEXT   only files whose path holds this
//   --slowest MS  leave out tests that take longer (default: 40)
//   --retry       try earlier survivors again
//
// Results are kept, so a run that is stopped goes on where it was.
import { hash } from 'node:crypto';
import { existsSync, globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';
import { type Mutant, mutantsOf } from './mutants.ts';
import type { Job, Report } from './worker.ts';

interface Saved {
  /** For each mutant, the test file that caught it, or `loop`, `crash` or `survived`. */
  results?: Record<string, string>;
  timings?: Record<string, number[]>;
}

const SAVED = 'node_modules/.cache/mutants.json';
const SURVIVED = 'survived';
// Node never lets go of a module, so a worker grows with each job.
const JOBS_PER_WORKER = 60;

const { values: options } = parseArgs({
  options: {
    sample: { type: 'string', default: 'Infinity' },
    seed: { type: 'string', default: '1' },
    only: { type: 'string', default: '' },
    slowest: { type: 'string', default: '40' },
    retry: { type: 'boolean', default: false },
  },
});

let worker: Worker | undefined;
let jobs = 0;

/** A job that uses more than `limit` milliseconds of processor time is taken to loop for ever. */
async function run(job: Job, limit: number): Promise<Report> {
  if (jobs++ % JOBS_PER_WORKER === 0) await stop();
  // What the tests print is of no interest.
  worker ??= new Worker(new URL('worker.ts', import.meta.url), { stdout: true, stderr: true });
  const start = process.cpuUsage();
  let timer: NodeJS.Timeout | undefined;
  const report = await new Promise<Report>((resolve) => {
    const giveUp = (failed: string, error?: unknown): void =>
      void stop().then(() => resolve({ failed, error: String(error), times: {} }));
    timer = setInterval(() => process.cpuUsage(start).user > limit * 1000 && giveUp('loop'), 500);
    worker!.removeAllListeners().on('message', resolve);
    worker!.on('error', (error) => giveUp('crash', error)).postMessage(job);
  });
  clearInterval(timer);
  return report;
}

async function stop(): Promise<void> {
  await worker?.terminate();
  worker = undefined;
}

const rankOf = ({ id }: Mutant): string => hash('sha1', options.seed + id);
const all = globSync('packages/core/src/{values,records,conditions,decide}/*.ts')
  .filter((file) => !file.includes('.test') && file.includes(options.only))
  .flatMap(mutantsOf);
const mutants = all
  .toSorted((a, b) => rankOf(a).localeCompare(rankOf(b)))
  .slice(0, Number(options.sample));

// Postgres takes seconds to start.
const testFiles = globSync('packages/core/src/**/*.test.ts').filter((f) => !f.includes('postgres'));

const { results = {}, timings = {} }: Saved = existsSync(SAVED)
  ? JSON.parse(readFileSync(SAVED, 'utf8'))
  : {};
mkdirSync('node_modules/.cache', { recursive: true });

// A test file is timed, and shown to pass, once for each version of it.
const versionOf = (file: string): string => hash('sha1', readFileSync(file));
for (const file of testFiles.filter((own) => !timings[versionOf(own)])) {
  const { failed, error, times } = await run({ files: [[file, []]] }, Infinity);
  if (failed) throw new Error(`${file} fails as it is: ${error}`);
  timings[versionOf(file)] = times[file]!;
}

const isSlow = (time: number): boolean => time > Number(options.slowest);
const timed = testFiles.map((file) => ({ file, times: timings[versionOf(file)]! }));
const suites = timed.map(({ file, times }) => ({
  file,
  skipped: times.flatMap((time, index) => (isSlow(time) ? [index] : [])),
  cost: times.reduce((sum, time) => sum + (isSlow(time) ? 0 : time), 30),
}));
const limit = 5000 + 2 * suites.reduce((sum, { cost }) => sum + cost, 0);

for (const mutant of mutants) {
  const known = results[mutant.id];
  if (known && !(options.retry && known === SURVIVED)) continue;
  // The cheapest of the files that have caught this one's neighbours go first.
  const killers = all.filter(({ file }) => file === mutant.file).map(({ id }) => results[id]);
  const promise = ({ file, cost }: (typeof suites)[0]): number =>
    (killers.filter((killer) => killer === file).length + 0.2) / cost;
  const ordered = suites.toSorted((a, b) => promise(b) - promise(a));
  const files = ordered.map(({ file, skipped }) => [file, skipped] as const);
  results[mutant.id] = (await run({ mutant, files }, limit)).failed ?? SURVIVED;
  writeFileSync(SAVED, JSON.stringify({ results, timings }));
}
await stop();

const survivors = mutants.filter(({ id }) => results[id] === SURVIVED).map(({ id }) => id);
const caught = mutants.length - survivors.length;
console.log(survivors.sort().join('\n'));
console.log(`Caught ${caught} of ${mutants.length} mutants, out of ${all.length} in all.`);
