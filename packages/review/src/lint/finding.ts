export const CODES = [
  'redundant-grant',
  'useless-denial',
  'overridden-denial',
  'unreadable-subject',
  'undeclared-field',
  'missing-reason',
] as const;

/** Something in a policy that is probably a mistake. */
export interface Finding {
  /**
   * Later releases may add codes. A subject that has no `read`, or whose `writeImpliesRead` is `false`,
   * is an `unreadable-subject` only where nobody has any action on it.
   */
  readonly code: (typeof CODES)[number];
  /** Where it is in the definition, such as `groups.clerk.allow[2]`. */
  readonly path: string;
  readonly message: string;
}
