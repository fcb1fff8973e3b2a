import type { Table } from '../model.ts';

/** A list of ids, or entries by id that may have a label. */
export type Known = readonly string[] | Table<object>;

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
  if (typeof name !== 'string') return undefined;
  return (Array.isArray(known) ? known.includes(name) : name in known) ? name : undefined;
}

/** The id that a name means, by id or label in any spelling. A name that fits two means neither. */
export function findLoosely(known: Known, name: unknown): string | undefined {
  const exact = findExactly(known, name);
  const simple = !exact && typeof name === 'string' && simplify(name);
  if (!simple) return exact;
  const matches = idsOf(known).filter((id) =>
    [id, (known as Table<{ label?: string }>)[id]?.label ?? id].some(
      (own) => simplify(own) === simple,
    ),
  );
  return matches.length === 1 ? matches[0] : undefined;
}
