import { isObject } from '@rolecall/core/internal';
import type { CustomRule, Policy, Profile } from 'rolecall';
import { tidy } from './profile-edits.ts';

/** A clean profile, and the parts of the input that the core forgave by leaving them out. */
export interface ReadProfile {
  readonly profile: Profile;
  readonly ignored: readonly string[];
}

/**
 * Reads a profile as the provider would.
 * @throws ProfileError if its id, group or `custom` is wrong.
 */
export function readProfile(policy: Policy, input: unknown): ReadProfile {
  const parsed = policy.parseProfile(input);
  const given = (typeof input === 'string' ? JSON.parse(input.trim()) : input) as Profile;
  const { writable, permissions, settings, custom } = parsed;
  const ignored = [
    ...lost('writable type', listed(given.writable), writable, policy.subjects),
    ...lost('permission', listed(given.permissions), permissions, policy.permissions),
    ...lost('setting', listed(given.settings), Object.keys(settings), policy.settings),
  ];
  if (countNames(given.custom?.allow) > countNames(custom?.allow)) ignored.push('a custom grant');
  return { profile: tidy(parsed), ignored };
}

/** The names that a list, or an object of switches, plainly turns on. */
function listed(value: unknown): string[] {
  if (isObject(value)) return Object.keys(value).filter((name) => value[name] === true);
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
