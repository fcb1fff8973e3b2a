import { dataOf, declaredFieldsOf, isPlain, isSame, pairRows } from '@rolecall/core/internal';
import type { Ability, PolicyTypes, RecordOf, SubjectName } from 'rolecall';
import { asPlain, isAnotherRecord, partOf, type Values } from './form-values.ts';

/**
 * For a server: the record with a form's patch laid over it. A patch gives a nested object or list
 * whole, but for the parts that the user cannot read. This puts those back, each with its own row.
 * It decides nothing, so pass the result to `checkWrite` as `after`.
 */
export function applyPatch<
  T extends PolicyTypes,
  S extends SubjectName<T>,
  Value extends RecordOf<T, S>,
>(ability: Ability<T>, subject: S, record: Value, patch: object): Value;
export function applyPatch(
  ability: Ability,
  subject: string,
  record: object,
  patch: object,
): object {
  const stored = dataOf(record, declaredFieldsOf(ability, subject));
  return { ...stored, ...restoreParts(stored, ability.redact(subject, stored), patch) };
}

/** `given`, with what `stored` has and its redacted copy, `seen`, lacks. */
function restore(stored: unknown, seen: unknown, given: unknown): unknown {
  if (Array.isArray(stored) && Array.isArray(given)) {
    const seenRows: unknown[] = Array.isArray(seen) ? seen : [];
    // A form keeps rows without ids in their positions wherever they have a part that is locked.
    const pairs = pairRows(seenRows, given) ?? given.map((_, index) => index);
    return pairs.map((from, to) => restore(stored[from], seenRows[from], given[to]));
  }
  const parts = asPlain(stored);
  if (!isPlain(parts) || !isPlain(given) || isAnotherRecord(parts, given)) return given;
  const seenParts = Object.keys(Object(asPlain(seen)));
  const hidden = Object.entries(parts).filter(([key]) => !seenParts.includes(key));
  const restored = { ...Object.fromEntries(hidden), ...restoreParts(parts, asPlain(seen), given) };
  // An instance that has not changed stays one.
  return parts !== stored && isSame(parts, restored) ? stored : restored;
}

function restoreParts(stored: Values, seen: unknown, given: object): Values {
  return Object.fromEntries(
    Object.entries(given)
      .filter(([, part]) => part !== undefined)
      .map(([key, part]) => [key, restore(partOf(stored, key), partOf(seen, key), part)]),
  );
}
