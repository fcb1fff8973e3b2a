import type { Table } from '../model.ts';

/** A list of ids, or entries by id that may have a label. */
export type Known = readonly string[] | Table<object>;

const indexes = new WeakMap<Known, Map<string, string | undefined>>();

/** A name without its case, spacing and punctuation. */
function simplify(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]/gu, '');
}

export function idsOf(known: Known): readonly string[] {
  return Array.isArray(known) ? known : Object.keys(known);
}

export function findExactly(known: Known, name: unknown): string | undefined {
  const found = Array.isArray(known)
    ? known.includes(name)
    : typeof name === 'string' && name in known;
  return found ? (name as string) : undefined;
}

/** The id that a name means, by id or label in any spelling. A name that fits two means neither. */
export function findLoosely(known: Known, name: unknown): string | undefined {
  if (typeof name !== 'string') return undefined;
  return findExactly(known, name) ?? indexOf(known).get(simplify(name));
}

function indexOf(known: Known): Map<string, string | undefined> {
  let index = indexes.get(known);
  if (index) return index;
  index = new Map([['', undefined]]);
  for (const id of idsOf(known)) {
    const label = (known as Table<{ label?: string }>)[id]?.label ?? id;
    for (const key of new Set([id, label].map(simplify))) {
      index.set(key, index.has(key) ? undefined : id);
    }
  }
  indexes.set(known, index);
  return index;
}
