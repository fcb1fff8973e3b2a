import { fieldLabel, lineageOf } from '@rolecall/core/internal';
import { OTHER, WHOLE } from '../analyse/fields.ts';
import { joined, type Labels } from './text.ts';

function parentsOf(field: string): string[] {
  return lineageOf(field).slice(0, -1);
}

/** The shortest way to name some fields out of `all`: `address` alone if all of it is among them. */
export function nameFields(chosen: readonly string[], all: readonly string[]): string[] {
  const own = new Set(chosen.filter((field) => field !== WHOLE));
  const withOtherParts = new Set(all.filter((field) => !own.has(field)).flatMap(parentsOf));
  const withChosenParts = new Set([...own].flatMap(parentsOf));
  const isSplit = (field: string): boolean =>
    withOtherParts.has(field) && withChosenParts.has(field);
  const isWhollyChosen = (field: string): boolean => own.has(field) && !withOtherParts.has(field);
  const names = [...own].filter(
    (field) => !isSplit(field) && !parentsOf(field).some(isWhollyChosen),
  );

  // "Any other field" goes without saying where fields can be given by name.
  const byName = names.filter((field) => !field.endsWith(OTHER));
  const withNamedParts = new Set(byName.flatMap((field) => [WHOLE, ...parentsOf(field)]));
  return names.filter((field) => !field.endsWith(OTHER) || !withNamedParts.has(parentOf(field)));
}

function parentOf(field: string): string {
  return parentsOf(field).at(-1) ?? WHOLE;
}

/** Field names as words. All are given, since a reviewer must see each one. */
export function describeFields(labels: Labels, names: readonly string[]): string {
  const shown = names.map((name) => {
    if (name === OTHER) return 'any field that the policy does not declare';
    if (name.endsWith(OTHER)) return `the rest of ${fieldLabel(labels, parentOf(name))}`;
    return fieldLabel(labels, name);
  });
  return joined(shown, 'and');
}
