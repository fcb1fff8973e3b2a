/** An object whose values are yet to be checked. */
export type Bag = Record<string, unknown>;

const ISO_DATE = /^\d{4}-\d\d-\d\d(T[\d:.]+(Z|[+-][\d:]+)?)?$/;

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
  return isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
}

export function isScalar(value: unknown): value is string | number | boolean {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

export function unique<Item>(items: readonly Item[]): Item[] {
  return [...new Set(items)];
}

export function toList<Item>(value: Item | readonly Item[]): readonly Item[] {
  return Array.isArray(value) ? value : [value as Item];
}

/** Dates, database ids and the like as JSON would hold them. An invalid date is `undefined`. */
export function jsonForm(value: unknown): unknown {
  return isObject(value) && typeof value.toJSON === 'function'
    ? ((value.toJSON as () => unknown)() ?? undefined)
    : value;
}

/**
 * The time of an ISO string, or `NaN`. A time with no offset counts as UTC, so that a browser and a
 * server in different zones agree.
 */
export function instantOf(value: unknown): number {
  const match = typeof value === 'string' && ISO_DATE.exec(value);
  return match ? Date.parse(match[1] && !match[2] ? `${value}Z` : value) : Number.NaN;
}

export function deepFreeze<Value>(value: Value): Value {
  if (typeof value === 'object' && value !== null && !Object.isFrozen(value)) {
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  }
  return value;
}

/** Each id as text and, if it is a whole number, as a number: records hold ids either way. */
export function spellings<Value>(values: readonly Value[]): (Value | string | number)[] {
  const all: (Value | string | number)[] = [...values];
  for (const value of values) {
    const number = Number(value);
    if (Number.isSafeInteger(number) && String(number) === String(value)) {
      all.push(number === value ? String(value) : number);
    }
  }
  return all;
}
