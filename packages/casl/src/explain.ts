import { type Finding, isPlain, membershipsOf, paramsOf } from '@rolecall/core/internal';
import type { DecisionSource, ParsedProfile, Policy } from 'rolecall';
import { isGrant, type TeamRule } from './team.ts';

/** A question, the rules that bear on it in their order, and the one that decided. */
export interface Ruling {
  readonly action: string;
  readonly subject: string;
  readonly field: string | undefined;
  readonly rules: readonly TeamRule[];
  readonly rule: TeamRule | undefined;
}

/** What a rule of the team's, or the lack of one, amounts to. */
export function findingOf(policy: Policy, profile: ParsedProfile, ruling: Ruling): Finding {
  const { rules, rule } = ruling;
  const asked = paramsOf(policy.subjects[ruling.subject], ruling);
  const conditional = dependsOnRecord(rules);
  const groups = [...new Set(membershipsOf(profile).map(({ group }) => group))];
  if (rule) {
    const params = {
      ...asked,
      ...(rule.reason && { reason: rule.reason }),
      ...(rule.inverted && hasConditions(rule) && { someRecords: true as const }),
    };
    const code = rule.inverted ? 'denied' : 'granted';
    return { code, params, conditional, source: sourceOf(rule, groups) };
  }
  if (rules.some(isGrant)) return { code: 'otherRecordsOnly', params: asked, conditional };
  if (groups.length === 0) return { code: 'noGroup', params: asked, conditional };
  const groupLabels = groups.map((group) => policy.groups[group]?.label ?? group);
  return { code: 'notGranted', params: { ...asked, groups, groupLabels }, conditional };
}

/** CASL does not say which of several groups a rule came from, so it then counts as the user's own. */
function sourceOf(rule: TeamRule, groups: readonly string[]): DecisionSource {
  if (groups.length === 1) return { kind: 'group', name: groups[0]! };
  return { kind: 'custom', name: rule.inverted ? 'deny' : 'allow' };
}

function hasConditions({ conditions }: TeamRule): boolean {
  return isPlain(conditions) ? Reflect.ownKeys(conditions).length > 0 : Boolean(conditions);
}

/** Whether a rule with conditions can overturn the answer that other records get. */
function dependsOnRecord(rules: readonly TeamRule[]): boolean {
  const end = rules.findIndex((rule) => !hasConditions(rule));
  const above = end < 0 ? rules : rules.slice(0, end);
  return above.some((rule) => isGrant(rule) !== isGrant(rules[end]));
}
