// Under a policy from CASL, a profile's attributes may hold dates, patterns and classes.
import { isPlain } from '@rolecall/core/internal';

/** JSON to show or compare. What JSON would drop or refuse is written as text. */
export function toJsonText(value: unknown, indent?: number): string {
  return JSON.stringify(
    value,
    (_, part: unknown) => {
      if (typeof part === 'function') return part.name;
      return typeof part === 'bigint' || part instanceof RegExp ? String(part) : part;
    },
    indent,
  );
}

/** Whether a value comes back from JSON as it was. A rule that does not may allow something else. */
export function survivesJson(value: unknown): boolean {
  if (Array.isArray(value) || isPlain(value)) return Object.values(value).every(survivesJson);
  return value == null || ['string', 'boolean'].includes(typeof value) || Number.isFinite(value);
}

export const NOT_JSON = 'This profile holds a date, a pattern or a class, which JSON would change.';
