// The parts of CASL that versions 6 and 7 have in common. The team's copy need not be Rolecall's.
import type { SubjectType } from '@rolecall/core/internal';

export interface TeamRule {
  readonly inverted: boolean;
  readonly conditions?: unknown;
  readonly fields?: readonly string[] | undefined;
  readonly reason?: string | undefined;
  /** The rule as it was written. */
  readonly origin: object;
  matchesConditions(subject: unknown): boolean;
  matchesField(field: string | undefined): boolean;
}

export interface TeamAbility {
  readonly rules: readonly { readonly subject?: SubjectType | readonly SubjectType[] }[];
  can(action: string, subject: unknown, field?: string): boolean;
  relevantRuleFor(action: string, subject: unknown, field?: string): TeamRule | null;
  /** These two give the rule that was written last first. */
  possibleRulesFor(action: string, type: unknown): readonly TeamRule[];
  rulesFor(action: string, type: unknown, field?: string): readonly TeamRule[];
  actionsFor(type: unknown): string[];
  detectSubjectType(subject: unknown): SubjectType;
  update(rules: unknown): unknown;
  on(event: string, handler: unknown): () => void;
}

/** The rule that decides, as in CASL's `relevantRuleFor`. This needs no tag on the record. */
export function decidingRule(rules: readonly TeamRule[], subject: unknown): TeamRule | undefined {
  // CASL freezes its lists, and `for…of` is slow on those.
  for (let index = 0; index < rules.length; index++) {
    if (rules[index]!.matchesConditions(subject)) return rules[index];
  }
  return undefined;
}

export function isGrant(rule: TeamRule | null | undefined): boolean {
  return rule != null && !rule.inverted;
}
