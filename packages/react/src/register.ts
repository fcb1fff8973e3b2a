import type { PolicyTypes, SubjectName } from 'rolecall';
import type { Register } from './index.ts';

/** The names of the policy in `Register`. With none registered, any name compiles. */
export type Registered = Register extends { policy: { $types: infer T extends PolicyTypes } }
  ? T
  : PolicyTypes;

/** A subject of the registered policy. */
export type Subject = SubjectName<Registered>;
