import type { Values } from './types.ts';

export function isValues(value: unknown): value is Values {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The value at a path such as `address.city`. */
export function valueAt(record: object | undefined, path: string): unknown {
  return path
    .split('.')
    .reduce<unknown>((part, key) => (isValues(part) ? part[key] : undefined), record);
}

/** A record with changes laid over it, so that a part which the changes leave out is kept. */
export function merge(record: object, changes: object): Values {
  const changed = Object.entries(changes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => {
      const old = (record as Values)[key];
      return [key, isValues(old) && isValues(value) ? merge(old, value) : value];
    });
  return { ...record, ...Object.fromEntries(changed) };
}

/** A record made from values at paths. */
export function fromPaths(entries: readonly (readonly [string, unknown])[]): Values {
  return entries.reduce<Values>((record, [path, value]) => {
    const nested = path.split('.').reduceRight((inner, key) => ({ [key]: inner }), value);
    return merge(record, nested as Values);
  }, {});
}

export function isBlank(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0;
  return value == null || (typeof value === 'string' && value.trim() === '');
}
