import { caslGapOf, caslRuleOf, isPlain, subjectName } from '@rolecall/core/internal';
import type { Ability, Question } from 'rolecall';

/** What a decision of the app's own CASL ability came from. Under a written policy it is empty. */
export interface Evidence {
  /** The rule that decided, as it would be written. */
  readonly rule?: string | undefined;
  /** Present where a record was allowed only because it lacks a value. */
  readonly warning?: string | undefined;
}

export function evidenceFor(ability: Ability, question: Question): Evidence {
  const rule = caslRuleOf(ability, question);
  const gap = caslGapOf(ability, question);
  return {
    rule: rule && ruleText(rule),
    warning:
      gap && `The record lacks “${gap.missing}”, so ${ruleText(gap.denial)} could not deny it.`,
  };
}

/** A rule as CASL holds it. */
interface RawRule {
  readonly action?: unknown;
  readonly subject?: unknown;
  readonly fields?: unknown;
  readonly conditions?: unknown;
  readonly inverted?: boolean | undefined;
}

// A condition may list thousands of ids.
const MAX_ITEMS = 8;

/** A rule as a call of CASL's builder: `cannot("delete", "Post", { published: true })`. */
export function ruleText(rule: RawRule): string {
  const parts = [alone(rule.action), alone(rule.subject), rule.fields, rule.conditions];
  const given = parts.filter((part) => part != null);
  return `${rule.inverted ? 'cannot' : 'can'}(${given.map(show).join(', ')})`;
}

/** Unpacked rules have a list even for one name. */
function alone(names: unknown): unknown {
  return Array.isArray(names) && names.length === 1 ? names[0] : names;
}

/** Rules are not always JSON: they may hold classes, functions, patterns, dates and ObjectIds. */
function show(value: unknown): string {
  if (typeof value === 'function') return subjectName(value) || '(a function)';
  if (typeof value === 'string' || value instanceof Date) return JSON.stringify(value);
  if (Array.isArray(value)) {
    const more = value.length > MAX_ITEMS ? [`…${value.length - MAX_ITEMS} more`] : [];
    return `[${[...value.slice(0, MAX_ITEMS).map(show), ...more].join(', ')}]`;
  }
  if (!isPlain(value)) return String(value);
  const entries = Object.entries(value).map(([key, item]) => `${key}: ${show(item)}`);
  return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}';
}
