import { isObject } from '@rolecall/core/internal';
import type { CustomRule, Policy } from 'rolecall';
import type { AnyPersona, AnyProfile } from '../persona.ts';
import { isSameProfile, tidy } from './profile-edits.ts';

/** A clean profile, and the parts of the input that the core forgave by leaving them out. */
interface ReadProfile {
  readonly profile: AnyProfile;
  readonly ignored: readonly string[];
}

/**
 * Reads a profile as the provider would.
 * @throws ProfileError if its id, group or `custom` is wrong.
 */
export function readProfile(policy: Policy, input: unknown): ReadProfile {
  const parsed = policy.parseProfile(input);
  const given = (typeof input === 'string' ? JSON.parse(input.trim()) : input) as AnyProfile;
  const { writable, permissions, settings, custom } = parsed;
  const ignored = [
    ...lost('writable type', listed(given.writable), writable, policy.subjects),
    ...lost('permission', listed(given.permissions), permissions, policy.permissions),
    ...lost('setting', listed(given.settings), Object.keys(settings), policy.settings),
  ];
  if (countNames(given.custom?.allow) > countNames(custom?.allow)) ignored.push('a custom grant');
  return { profile: tidy(parsed), ignored };
}

const readings = new WeakMap<AnyPersona, { policy: Policy; result: ReadProfile | Error }>();

/** Read once, so that an outdated persona does not warn at every render. */
export function readPersona(policy: Policy, persona: AnyPersona): ReadProfile | Error {
  const known = readings.get(persona);
  if (known?.policy === policy) return known.result;
  let result: ReadProfile | Error;
  try {
    result = readProfile(policy, persona.profile);
  } catch (error) {
    result = error as Error;
  }
  readings.set(persona, { policy, result });
  return result;
}

/** Whether picking the persona gives this profile. */
export function fitsPersona(policy: Policy, persona: AnyPersona, profile: AnyProfile): boolean {
  const read = readPersona(policy, persona);
  return !(read instanceof Error) && isSameProfile(read.profile, profile);
}

/** The names that a list, or an object of switches, plainly turns on. */
function listed(value: unknown): string[] {
  if (isObject(value)) return Object.keys(value).filter((name) => value[name] === true);
  // Text may list several names, in ways that only the core knows.
  if (typeof value === 'string' && /[\s,;]/.test(value)) return [];
  return [value ?? []].flat().map(String);
}

function lost(
  what: string,
  names: readonly string[],
  kept: readonly string[],
  entries: Readonly<Record<string, { readonly label: string }>>,
): string[] {
  const spellings = new Set(kept.flatMap((id) => [id, entries[id]?.label ?? id].map(simplify)));
  return names
    .filter((name) => !spellings.has(simplify(name)))
    .map((name) => `the ${what} “${name.slice(0, 60)}”`);
}

function simplify(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

function countNames(rules: readonly CustomRule[] | undefined): number {
  return [rules ?? []]
    .flat()
    .flatMap((rule) => [rule?.action, rule?.subject, rule?.fields])
    .reduce((count, names) => count + new Set([names ?? []].flat()).size, 0);
}
