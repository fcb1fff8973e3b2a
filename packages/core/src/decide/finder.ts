// Real policies have a rule for each project or folder. An index takes a record straight to its own.
import { OPERATORS } from '../conditions/operators.ts';
import type { Clause } from '../model.ts';
import { append, unique } from '../objects.ts';
import { readPath } from '../records/read.ts';
import type { Test } from '../values/outcome.ts';
import { keyOf, samplesOf } from '../values/value-set.ts';
import { equals, type Scalar, scalarOf } from '../values/values.ts';

/** Something that applies to the records that meet its condition: a rule, or a place. */
export interface Candidate {
  readonly when?: readonly Clause[] | undefined;
  readonly test?: Test | undefined;
  readonly denies?: boolean | undefined;
}

/** Gives the first candidate that applies to a record. */
export type Finder<Item> = (record: object) => Item | undefined;

/** Fewer candidates than this are quicker to try one by one. */
const WORTH_AN_INDEX = 8;

/** The first candidate that applies to a record. Unknown satisfies a denial, and never a grant. */
function firstApplying<Item extends Candidate>(
  items: readonly Item[],
  record: object,
): Item | undefined {
  for (const item of items) if (!item.test || (item.test(record) ?? item.denies)) return item;
  return undefined;
}

function scanOf<Item extends Candidate>(items: readonly Item[]): Finder<Item> {
  const [first, second] = items;
  // Most checks come down to one condition, and to what holds where it does not.
  if (!first?.test || second?.test) return (record) => firstApplying(items, record);
  const { test, denies } = first;
  return (record) => ((test(record) ?? denies) ? first : second);
}

/** Prepares candidates, the highest first, to be asked about many records. */
export function finderOf<Item extends Candidate>(items: readonly Item[]): Finder<Item> {
  const index = items.length >= WORTH_AN_INDEX ? bestIndex(items) : undefined;
  if (!index) return scanOf(items);

  const { path, byKey, members, samples } = index;
  const steps = path.split('.');
  const indexed = [...members];
  const hasDenials = indexed.some((item) => item.denies);
  const findInRest = finderOf(items.filter((item) => !members.has(item)));
  const ranks = new Map(items.map((item, rank) => [item, rank]));

  function candidatesFor(given: unknown): readonly Item[] {
    if (Array.isArray(given)) {
      return unique([...given].flatMap(candidatesFor)).sort(
        (a, b) => ranks.get(a)! - ranks.get(b)!,
      );
    }
    // A value that cannot be judged satisfies denials, whatever values they list.
    if (hasDenials && samples.some((sample) => equals(given, sample) === undefined)) return indexed;
    return byKey.get(keyOf(scalarOf(given))) ?? [];
  }

  return (record) => {
    const found = firstApplying(candidatesFor(readPath(record, steps)), record);
    const other = findInRest(record);
    return found && other && ranks.get(other)! < ranks.get(found)! ? other : (found ?? other);
  };
}

/** The candidates that need the value at one path to be among some that they list. */
interface Index<Item> {
  readonly path: string;
  readonly byKey: Map<unknown, Item[]>;
  readonly members: Set<Item>;
  readonly samples: readonly Scalar[];
}

/** The index on the path that tells the most candidates apart, if any is worth having. */
function bestIndex<Item extends Candidate>(items: readonly Item[]): Index<Item> | undefined {
  const byPath = new Map<string, [Item, readonly Scalar[]][]>();
  // A list that several candidates share tells none apart, and may be long.
  const seen = new Set<unknown>();
  for (const item of items) {
    for (const clause of item.when ?? []) {
      if (seen.has(clause.operand) || !needsListedValue(clause)) continue;
      seen.add(clause.operand);
      append(byPath, clause.path, [item, clause.operand as Scalar[]]);
    }
  }
  let best: Index<Item> | undefined;
  for (const [path, lists] of byPath) {
    if (lists.length < WORTH_AN_INDEX) continue;
    const byKey = new Map<unknown, Item[]>();
    for (const [item, values] of lists)
      for (const value of values) append(byKey, keyOf(value), item);
    if (best && best.byKey.size >= byKey.size) continue;
    const samples = samplesOf(lists.flatMap(([, values]) => values));
    best = { path, byKey, members: new Set(lists.map(([item]) => item)), samples };
  }
  return best;
}

/** A boolean's spellings share no key, and two values would tell few candidates apart. */
function needsListedValue({ operator, operand, negated }: Clause): boolean {
  if (negated || !OPERATORS[operator].wantsListed) return false;
  return (operand as Scalar[]).every((value) => typeof value !== 'boolean');
}
