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
