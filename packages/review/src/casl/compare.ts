import { isPlain } from '@rolecall/core/internal';
import type { Policy } from 'rolecall';
import { type CaslRule, hasConditions, isFinal } from './rules.ts';

const MONGO_OPERATORS = new Set(
  'eq ne lt lte gt gte in nin all size regex options elemMatch exists and or nor not'
    .split(' ')
    .map((name) => `$${name}`),
);

const identities = new WeakMap<object, number>();
let identityCount = 0;

function identityOf(value: object): string {
  if (!identities.has(value)) identities.set(value, identityCount++);
  return `#${identities.get(value)}`;
}

/** The same text for conditions that are sure to mean the same. What is code is only itself. */
export function conditionsKey(policy: Policy, value: unknown): string {
  if (Array.isArray(value)) return `[${value.map((item) => conditionsKey(policy, item)).join()}]`;
  if (isPlain(value) && Object.getOwnPropertySymbols(value).length === 0) {
    const entries = Object.entries(value).map(([key, part]) => {
      // A custom operator is code too, which another version of the policy may have changed.
      const owner = key.startsWith('$') && !MONGO_OPERATORS.has(key) ? identityOf(policy) : '';
      return `${owner}${JSON.stringify(key)}:${conditionsKey(policy, part)}`;
    });
    return `{${entries.sort().join()}}`;
  }
  if (value instanceof RegExp) return `RegExp(${JSON.stringify(String(value))})`;
  if (typeof value === 'function') return identityOf(value);
  if (typeof value !== 'object' || value === null) {
    return `${typeof value}(${JSON.stringify(String(value))})`;
  }
  // A date, an ObjectId or a Decimal is its text.
  const text: unknown = (value as { toJSON?(): unknown }).toJSON?.();
  if (typeof text !== 'string') return identityOf(value);
  return `${value.constructor.name}(${JSON.stringify(text)})`;
}

/** The rules on one question, under their policy. */
export interface RuleList {
  readonly policy: Policy;
  readonly rules: readonly CaslRule[];
}

function keyOf(policy: Policy, rule: CaslRule): string {
  const conditions = hasConditions(rule) ? conditionsKey(policy, rule.conditions) : '';
  return JSON.stringify([conditions, rule.fields && [...rule.fields].sort()]);
}

/**
 * Whether `outer` provably allows all that `inner` does: it has each grant, or a grant of everything,
 * beneath no denial that `inner` lacks. Conditions are never interpreted, as their matcher is the team's.
 */
export function includesRules(outer: RuleList, inner: RuleList): boolean {
  const outerDenials: string[] = [];
  const denialsAbove = new Map<string, number>();
  for (const rule of outer.rules) {
    const key = isFinal(rule) && !rule.inverted ? 'everything' : keyOf(outer.policy, rule);
    if (rule.inverted) outerDenials.push(key);
    else if (!denialsAbove.has(key)) denialsAbove.set(key, outerDenials.length);
  }

  const innerDenials = new Set<string>();
  const isReached = (grant: string): boolean => {
    const count = denialsAbove.get(grant);
    return (
      count !== undefined && outerDenials.slice(0, count).every((key) => innerDenials.has(key))
    );
  };
  for (const rule of inner.rules) {
    const key = keyOf(inner.policy, rule);
    if (rule.inverted) innerDenials.add(key);
    else if (!isReached(key) && !isReached('everything')) return false;
  }
  return true;
}
