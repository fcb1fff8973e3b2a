import { words } from '@rolecall/core/internal';
import { lineageOf, OTHER, WHOLE } from '../analyse/access.ts';

function parentsOf(field: string): string[] {
  return lineageOf(field).slice(0, -1);
}

/** The shortest way to name some fields out of `all`: `address` alone if all of it is among them. */
export function nameFields(chosen: readonly string[], all: readonly string[]): string[] {
  const own = new Set(chosen.filter((field) => field !== WHOLE));
  const split = new Set(all.filter((field) => !own.has(field)).flatMap(parentsOf));
  const withChosenParts = new Set([...own].flatMap(parentsOf));
  const names = [...own].filter(
    (field) =>
      !(split.has(field) && withChosenParts.has(field)) &&
      !parentsOf(field).some((parent) => own.has(parent) && !split.has(parent)),
  );
  // "Any other field" goes without saying where fields can be given by name.
  const named = new Set(
    names.filter((field) => !field.endsWith(OTHER)).flatMap((field) => ['', ...parentsOf(field)]),
  );
  return names.filter((field) => !field.endsWith(OTHER) || !named.has(field.slice(0, -2)));
}

/** Field names as words. All are given, since a reviewer must see each one. */
export function describeFields(names: readonly string[]): string {
  const shown = names.map((name) => {
    if (name === OTHER) return 'any field that the policy does not declare';
    return name.endsWith(OTHER) ? `the rest of ${words(name.slice(0, -2))}` : words(name);
  });
  const last = shown.pop() ?? '';
  return shown.length > 0 ? `${shown.join(', ')} and ${last}` : last;
}
