import { isObject } from './objects.ts';
import type { UserValue } from './types/definition.ts';

/**
 * Stands for a value of the profile inside a condition: `user('id')`, or a name or dotted path in
 * its `attributes`. A value that the profile lacks grants nothing and satisfies every denial.
 */
export function user(path: string): UserValue {
  return { $user: path };
}

export function isUserValue(value: unknown): value is UserValue {
  return isObject(value) && '$user' in value;
}
