// What a developer is told. Production builds leave it all out.
import { isObject } from '@rolecall/core/internal';
import type { Policy } from 'rolecall';
import type { Ruling } from './explain.ts';
import { gapAbove } from './gaps.ts';

const MAX_WARNINGS = 100;
const warnings = new WeakMap<Policy, Set<string>>();

function warnOnce(policy: Policy, message: string): void {
  const seen = warnings.get(policy) ?? new Set();
  if (seen.size >= MAX_WARNINGS || seen.has(message)) return;
  warnings.set(policy, seen.add(message));
  console.warn(message);
}

/** Flags an "allowed" that came about only because the record lacks a field that a denial tests. */
export function warnOfGap(policy: Policy, ruling: Omit<Ruling, 'field'>, record: unknown): void {
  const { action, subject, rules, rule } = ruling;
  const gap = rule && !rule.inverted && isObject(record) && gapAbove(rule, rules, record);
  if (!gap) return;
  warnOnce(
    policy,
    `Rolecall: CASL allowed "${action}" on a record of ${subject} only because it has no "${gap.missing}", which a denial tests. Load that field, or set it to null where it has no value.`,
  );
}

export function warnOfUnlistedGroup(policy: Policy, group: string): void {
  if (Object.hasOwn(policy.groups, group)) return;
  warnOnce(
    policy,
    `Rolecall: the group ${JSON.stringify(group)} went to your abilityFor as it is, but the tools do not offer it. Listed: ${Object.keys(policy.groups).join(', ')}.`,
  );
}
