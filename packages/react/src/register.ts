import type { ActionName, PolicyTypes, SubjectName } from 'rolecall';

/**
 * Name your policy here once, and every gate checks its names and records.
 *
 * @example
 * declare module 'rolecall/react' {
 *   interface Register { policy: typeof policy }
 * }
 */
export interface Register {}

/** The names of the policy in `Register`. With none registered, any name compiles. */
export type Registered = Register extends { policy: { $types: infer T extends PolicyTypes } }
  ? T
  : PolicyTypes;

/** A subject of the registered policy. */
export type Subject = SubjectName<Registered>;

/** What a gate may ask of a subject. */
export type Action<S extends SubjectName<T>, T extends PolicyTypes = Registered> =
  ActionName<T, S> | 'manage';
