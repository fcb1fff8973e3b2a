import { isPlain, isSame } from '@rolecall/core/internal';

type Values = Record<string, unknown>;

const own = (values: object, key: string): unknown =>
  Object.hasOwn(values, key) ? (values as Values)[key] : undefined;

/** What an untouched input holds. */
export function isBlank(value: unknown): boolean {
  return Number.isNaN(value) || (typeof value === 'string' && value.trim() === '');
}

/** Values with dotted or bracketed names, as a plain form gives them, made into nested objects. */
export function nest(values: object): Values {
  const nested = new Map<string, unknown>();
  const parts = new Map<string, Map<string, unknown>>();
  for (const [name, value] of Object.entries(values)) {
    const [key = '', ...rest] = name.replaceAll(']', '').split(/[.[]/);
    if (rest.length === 0) nested.set(key, value);
    else parts.set(key, (parts.get(key) ?? new Map()).set(rest.join('.'), value));
  }
  for (const [key, inner] of parts) {
    nested.set(key, { ...(nested.get(key) as object), ...nest(Object.fromEntries(inner)) });
  }
  return Object.fromEntries(nested);
}

/** Whether keys are positions in a list, as from names such as `items.0.price`. */
function arePositions(old: unknown, changes: object): boolean {
  const isList = Array.isArray(old) || (old == null && '0' in changes);
  return isList && Object.keys(changes).every((key) => /^\d{1,4}$/.test(key));
}

/** `old` with changes laid over it. A list stays a list. */
function overlay(old: unknown, changes: Values): unknown {
  return arePositions(old, changes)
    ? Object.assign([...((old as unknown[] | undefined) ?? [])], changes)
    : { ...(isPlain(old) && old), ...changes };
}

/** Another id is another record, whose other parts are not those of the old one. */
function isAnotherRecord(old: unknown, value: Values): boolean {
  return isPlain(old) && value.id !== undefined && !isUntouched(old.id, value.id);
}

/** An input gives text, and gives '' for nothing. */
function isUntouched(old: unknown, value: unknown): boolean {
  return (
    isSame(old, value) ||
    (!(typeof old === 'object' && old) && value === `${(old as string) ?? ''}`)
  );
}

/** Values without those that are `unwanted`, at any depth. */
export function without(values: Values, unwanted: (value: unknown) => boolean): Values {
  return Object.fromEntries(
    Object.entries(values)
      .filter(([, value]) => !unwanted(value))
      .map(([key, value]) => [key, isPlain(value) ? without(value, unwanted) : value]),
  );
}

/** Values with the one at a path replaced. */
export function withValue(
  values: unknown,
  [key = '', ...rest]: readonly string[],
  value: unknown,
): Values {
  const part = rest.length > 0 ? withValue(own(Object(values), key), rest, value) : value;
  return overlay(values, { [key]: part }) as Values;
}

/** What a patch is made against. */
interface PatchRules {
  readonly isNew: boolean;
  readonly isWritable: (path: string) => boolean;
}

/**
 * The values that differ from the record and are writable. A nested object or list is given whole,
 * with the record's values in its locked parts, so that laying the patch over the record erases nothing.
 */
export function writableChanges(
  record: object,
  values: object,
  rules: PatchRules,
  prefix = '',
): Values {
  const changes = Object.entries(values).flatMap(
    ([key, value]: [string, unknown]): [string, unknown][] => {
      const path = prefix + key;
      const old = own(record, key);
      if (value === undefined || (!rules.isNew && isUntouched(old, value))) return [];
      const isWhole = rules.isWritable(path);
      if (!goesByParts(old, value, isWhole)) return isWhole ? [[key, value]] : [];
      const parts = writableChanges(Object(old), value as object, rules, `${path}.`);
      return Object.keys(parts).length > 0 ? [[key, overlay(old, parts)]] : [];
    },
  );
  return Object.fromEntries(changes);
}

/** Whether a value is laid over the old one part by part, and does not replace it. */
function goesByParts(old: unknown, value: unknown, isWhole: boolean): boolean {
  // Where a list has grown or shrunk, there is no telling which item each locked part belongs to.
  if (Array.isArray(value)) {
    return !isWhole && (old == null || (Array.isArray(old) && old.length === value.length));
  }
  if (!isPlain(value) || isAnotherRecord(old, value)) return false;
  return !isWhole || isPlain(old) || arePositions(old, value);
}
