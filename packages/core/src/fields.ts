/** A path without list positions or brackets: `items.0.price` and `items[0][price]` are `items.price`. */
export function withoutIndexes(field: string): string {
  return field.replaceAll('[', '.').replace(/\.\d*(?=[.\]]|$)|]/g, '');
}

/** Whether `path` lies strictly beneath `parent`. */
export function isBeneath(path: string, parent: string): boolean {
  return path[parent.length] === '.' && path.startsWith(parent);
}

/**
 * Whether a rule's fields bear on a question about `field`. A denial of `address.city` bears on
 * `address` too, since whoever is shown the whole is shown the part.
 */
export function coversField(fields: readonly string[], denies: boolean, field: string): boolean {
  return fields.some(
    (own) => own === field || isBeneath(field, own) || (denies && isBeneath(own, field)),
  );
}

/** A path without its letter case and underscores: `tax_id`, `taxid` and `_taxId` look alike. */
export function lookOf(field: string): string {
  return field.toLowerCase().replaceAll('_', '');
}

/** The names one step beneath a path, or at the top if it is empty, that some fields pass through. */
export function stepsBeneath(fields: readonly string[], path: string): string[] {
  const prefix = path && `${withoutIndexes(path)}.`;
  return fields
    .filter((field) => field.startsWith(prefix))
    .map((field) => field.slice(prefix.length).split('.')[0]!);
}

export function joinPath(path: string, step: string | number): string {
  return path ? `${path}.${step}` : String(step);
}

/** The paths above a field, the nearest last, and the field itself. */
export function lineageOf(field: string): string[] {
  return field.split('.').map((_, index, steps) => steps.slice(0, index + 1).join('.'));
}
