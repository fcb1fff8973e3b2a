import { isPlain } from '@rolecall/core/internal';

const END = Symbol('end');

/**
 * Every key and value of plain data in one flat list, which differs once the data has been changed in
 * place. `undefined` where there is a circle, or an object of some class that may hide a change.
 */
export function contentsOf(record: object): unknown[] | undefined {
  const contents: unknown[] = [];
  const entered: unknown[] = [];

  function add(value: unknown): boolean {
    if (typeof value !== 'object' || value === null || value instanceof Date) {
      contents.push(value instanceof Date ? value.getTime() : value);
      return true;
    }
    if (!(isPlain(value) || Array.isArray(value)) || entered.includes(value)) return false;
    entered.push(value);
    for (const key of Object.keys(value)) {
      contents.push(key);
      if (!add((value as Record<string, unknown>)[key])) return false;
    }
    entered.pop();
    contents.push(END);
    return true;
  }

  return add(record) ? contents : undefined;
}
