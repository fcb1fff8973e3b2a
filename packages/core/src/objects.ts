/** An object whose values are yet to be checked. */
export type Bag = Record<string, unknown>;

/** An object with no prototype: any text is a safe key, and it is quicker to read than a Map. */
export function table<Entry>(): Record<string, Entry> {
  return Object.create(null);
}

/** Whether a value can be a record: an object of any class, but not a list. */
export function isObject(value: unknown): value is Bag {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Whether a value is an object literal, of this realm or another, or has no prototype. */
export function isPlain(value: unknown): value is Bag {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function unique<Item>(items: readonly Item[]): Item[] {
  return [...new Set(items)];
}

export function toList<Item>(value: Item | readonly Item[]): readonly Item[] {
  return Array.isArray(value) ? value : [value as Item];
}

/** Adds an item to the list that a map holds for a key. */
export function append<Key, Item>(map: Map<Key, Item[]>, key: Key, item: Item): void {
  const items = map.get(key);
  if (items) items.push(item);
  else map.set(key, [item]);
}

/** Every way to take one option from each choice. */
export function combinations<Item>(choices: readonly (readonly Item[])[]): Item[][] {
  return choices.reduce<Item[][]>(
    (taken, options) => taken.flatMap((some) => options.map((option) => [...some, option])),
    [[]],
  );
}

/** How many lists `combinations` would give. */
export function countCombinations(choices: readonly (readonly unknown[])[]): number {
  return choices.reduce((count, options) => count * options.length, 1);
}

export function deepFreeze<Value>(value: Value): Value {
  if (typeof value === 'object' && value !== null && !Object.isFrozen(value)) {
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  }
  return value;
}

/** Whether two pieces of JSON are equal to the letter, in whatever order their keys stand. */
export function isSameJson(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (!first || !second || typeof first !== 'object' || typeof second !== 'object') return false;
  // A profile for `fromCasl` may hold a date, a Set or an instance, whose keys do not show its value.
  if (![first, second].every((value) => Array.isArray(value) || isPlain(value))) return false;
  const keys = Object.keys({ ...first, ...second });
  const isSameAt = (key: string): boolean => isSameJson((first as Bag)[key], (second as Bag)[key]);
  return Array.isArray(first) === Array.isArray(second) && keys.every(isSameAt);
}
