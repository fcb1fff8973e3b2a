import { isPlain, isSame } from '@rolecall/core/internal';

type Values = Record<string, unknown>;

/** What an untouched input holds. */
export function isBlank(value: unknown): boolean {
  return Number.isNaN(value) || (typeof value === 'string' && value.trim() === '');
}

/** Values with dotted names, as a plain form gives them, made into nested objects. */
export function nest(values: object): Values {
  return Object.entries(values).reduce<Values>((nested, [name, value]) => {
    const wrapped = name.split('.').reduceRight((inner: unknown, key) => ({ [key]: inner }), value);
    return merge(nested, wrapped as Values);
  }, {});
}

/** A record with changes laid over it. `undefined` changes nothing; lists are replaced whole. */
export function merge(record: object, changes: object): Values {
  const changed = Object.entries(changes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => {
      const old = Object.hasOwn(record, key) ? (record as Values)[key] : undefined;
      return [key, isPlain(old) && isPlain(value) ? merge(old, value) : value];
    });
  return { ...record, ...Object.fromEntries(changed) };
}

/** Values with the one at a path made unknown. */
export function omit(values: Values, [key = '', ...rest]: readonly string[]): Values {
  const part = values[key];
  return { ...values, [key]: rest.length > 0 && isPlain(part) ? omit(part, rest) : undefined };
}

/** Values without those that are `unwanted`, at any depth. */
export function without(values: Values, unwanted: (value: unknown) => boolean): Values {
  return Object.fromEntries(
    Object.entries(values)
      .filter(([, value]) => !unwanted(value))
      .map(([key, value]) => [key, isPlain(value) ? without(value, unwanted) : value]),
  );
}

/**
 * The values that differ from the record and are `writable`. A nested object is given whole, with the
 * record's values in its locked parts, so that laying the patch over the record erases nothing.
 */
export function writableChanges(
  record: Values,
  values: Values,
  writable: (path: string) => boolean,
  prefix = '',
): Values {
  const changes = Object.entries(values).flatMap(([key, value]): [string, unknown][] => {
    const path = prefix + key;
    const old = Object.hasOwn(record, key) ? record[key] : undefined;
    if (value === undefined || isSame(old, value)) return [];
    if (isPlain(value) && (isPlain(old) || !writable(path))) {
      const base = isPlain(old) ? old : {};
      const parts = writableChanges(base, value, writable, `${path}.`);
      return Object.keys(parts).length > 0 ? [[key, { ...base, ...parts }]] : [];
    }
    return writable(path) ? [[key, value]] : [];
  });
  return Object.fromEntries(changes);
}
