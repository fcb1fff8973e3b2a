import type { Table } from '../model.ts';
import type { Bag } from '../objects.ts';
import { fail, readObject, unknownName } from './input.ts';

/** A list of ids, or entries by id that may have a label. */
export type Known = readonly string[] | Table<object>;

/** Gives the id that a name means. */
export type Find = (known: Known, name: unknown) => string | undefined;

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
  if (exact || typeof name !== 'string') return exact;
  const simple = simplify(name);
  const matches = idsOf(known).filter((id) => {
    const label = (known as Table<{ label?: string }>)[id]?.label ?? id;
    return simplify(id) === simple || simplify(label) === simple;
  });
  return simple && matches.length === 1 ? matches[0] : undefined;
}

export function readName(
  path: string,
  what: string,
  known: Known,
  name: unknown,
  find: Find = findExactly,
): string {
  return find(known, name) ?? fail(path, unknownName(what, name, idsOf(known)));
}

/** An optional object with only these keys, each spelt as `find` allows. */
export function readKeys(path: string, value: unknown, keys: readonly string[], find: Find): Bag {
  const parts: Bag = {};
  for (const [name, part] of Object.entries(readObject(path, value))) {
    const key = readName(path, 'key', keys, name, find);
    if (key in parts) fail(`${path}.${name}`, 'given twice.');
    parts[key] = part;
  }
  return parts;
}
