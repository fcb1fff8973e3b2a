import { stepsBeneath } from '../fields.ts';

/** What redacting and writing need to know of one action on one subject, from any kind of policy. */
export interface Outline {
  /** The fields that the subject declares. */
  readonly declared: readonly string[];
  /** The fields and paths that rules name. */
  readonly named: readonly string[];
  /** Where rules can have patterns: paths beneath this one that they may match. */
  patternsBeneath?(path: string): string[];
  /** Whether some rule names a field beneath this path, so that its parts are decided apart. */
  hasParts(path: string): boolean;
  /** Whether the action is allowed on a field, and so on all that lies beneath it. */
  allows(record: object, field: string): boolean;
}

/** The names directly beneath a path that the policy knows of. */
export function knownBeneath({ declared, named }: Outline, path: string): string[] {
  return stepsBeneath([...declared, ...named], path);
}
