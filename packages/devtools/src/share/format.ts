// Links and storage share their versions. Version 2 adds a list of groups, and a persona by its label.
import { isObject } from '@rolecall/core/internal';

const LATEST = 2;

/** The oldest version that can hold these overrides, so that an earlier release reads what it can. */
export function versionFor(overrides: readonly unknown[]): number {
  const isNewer = (override: unknown): boolean =>
    isObject(override) && (Array.isArray(override.group) || isPersonaName(override));
  return overrides.some(isNewer) ? 2 : 1;
}

/** @throws Error if this release does not read the version. */
export function checkVersion(version: number): void {
  if (Number.isInteger(version) && version >= 1 && version <= LATEST) return;
  throw new Error(`It is in format ${version}, and this version of Rolecall reads 1 and 2.`);
}

/** One of the `personas` that the devtools were given, by its label. */
export interface PersonaName {
  readonly persona: string;
}

export function isPersonaName(value: unknown): value is PersonaName {
  return isObject(value) && typeof value.persona === 'string' && !('group' in value);
}
