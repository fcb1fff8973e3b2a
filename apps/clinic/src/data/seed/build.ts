/** Gives records the ids `prefix-1`, `prefix-2` and so on. */
export function numbered<Value>(
  prefix: string,
  records: readonly Value[],
): (Value & { id: string })[] {
  return records.map((record, index) => ({ id: `${prefix}-${index + 1}`, ...record }));
}

/** The item at an index, starting over past the end. */
export function cycle<Item>(items: readonly Item[], index: number): Item {
  return items[index % items.length] as Item;
}

export const DAY = 'YYYY-MM-DD';
