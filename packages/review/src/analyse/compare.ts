import { type Access, includes } from './access.ts';
import { accessByField, everyField } from './fields.ts';
import type { Holding } from './holders.ts';

/** Fields that had one access and have another. */
export interface Shift {
  readonly fields: string[];
  readonly before: Access;
  readonly after: Access;
  /** False only where it is proven that nothing was gained. */
  readonly gains: boolean;
  /** False only where it is proven that nothing was lost. */
  readonly loses: boolean;
}

interface Pair {
  readonly fields: string[];
  readonly before: Access;
  readonly after: Access;
}

/** The fields, in sets that have one access before and one after. */
function pairsOf(from: Holding, to: Holding, action: string, fields: readonly string[]): Pair[] {
  const [accessBefore, accessAfter] = [accessByField(from, action), accessByField(to, action)];
  const pairs: Pair[] = [];
  const known = new Map<Access, Map<Access, Pair>>();
  for (const field of fields) {
    const [before, after] = [accessBefore(field), accessAfter(field)];
    const byAfter = known.get(before) ?? new Map<Access, Pair>();
    let pair = byAfter.get(after);
    if (!pair) {
      pair = { fields: [], before, after };
      known.set(before, byAfter.set(after, pair));
      pairs.push(pair);
    }
    pair.fields.push(field);
  }
  return pairs;
}

/** How one action differs between two holdings of a subject, for the fields given. */
export function shiftsOf(
  from: Holding,
  to: Holding,
  action: string,
  fields: readonly string[],
): Shift[] {
  return pairsOf(from, to, action, fields)
    .map((pair) => ({
      ...pair,
      gains: !includes(pair.before, pair.after),
      loses: !includes(pair.after, pair.before),
    }))
    .filter(({ gains, loses }) => gains || loses);
}

/** Whether `to` may allow the action somewhere that `from` does not. */
export function widens(from: Holding, to: Holding, action: string): boolean {
  const pairs = pairsOf(from, to, action, everyField([from, to]));
  return pairs.some(({ before, after }) => !includes(before, after));
}
