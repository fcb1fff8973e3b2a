import { deepStrictEqual } from 'node:assert';
import { do_not_optimize, measure } from 'mitata';

const ROUNDS = 11;

export function median(values: number[]) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** The median time of one call, in nanoseconds. */
export async function time(run: () => unknown, milliseconds = 150) {
  const { p50 } = await measure(() => do_not_optimize(run()), { min_cpu_time: milliseconds * 1e6 });
  return p50;
}

export function formatTime(nanoseconds: number) {
  const [unit, size] =
    nanoseconds >= 1e6 ? ['ms', 1e6] : nanoseconds >= 1e3 ? ['µs', 1e3] : ['ns', 1];
  return `${Number((nanoseconds / size).toPrecision(3))} ${unit}`;
}

/**
 * Prints each side's median time, and the median of its time over the first side's in the same round.
 * A machine's speed drifts, so only times that were taken together are compared.
 */
export function report(title: string, rounds: Record<string, number[]>) {
  console.log(`\n${title}`);
  const [[first, base]] = Object.entries(rounds);
  for (const [name, times] of Object.entries(rounds)) {
    const ratios = times.map((own, round) => own / base[round]);
    const ratio = name === first ? '' : `${median(ratios).toFixed(2)}×`;
    console.log(
      `  ${name.padEnd(28)}${formatTime(median(times)).padStart(10)}${ratio.padStart(12)}`,
    );
  }
}

/**
 * Times sides that must all return `expected`, and do `count` units of work a call. They take turns
 * over several rounds, so that a slow spell of the machine falls on all of them.
 */
export async function compare(
  title: string,
  { expected, count = 1 },
  sides: Record<string, () => unknown>,
) {
  const entries = Object.entries(sides);
  for (const [name, run] of entries)
    deepStrictEqual(run(), expected, `${name} gives other answers`);
  const samples = entries.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, [, run]] of entries.entries())
      samples[index].push((await time(run, 25)) / count);
  }
  report(title, Object.fromEntries(entries.map(([name], index) => [name, samples[index]])));
}
