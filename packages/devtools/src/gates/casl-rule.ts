import { isPlain } from '@rolecall/core/internal';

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
export function ruleText(rule: RawRule | undefined): string | undefined {
  if (!rule) return undefined;
  const parts = [rule.action, rule.subject, rule.fields, rule.conditions];
  const given = parts.filter((part) => part != null);
  return `${rule.inverted ? 'cannot' : 'can'}(${given.map(show).join(', ')})`;
}

/** Rules are not always JSON: they may hold classes, functions, patterns, dates and ObjectIds. */
function show(value: unknown): string {
  if (typeof value === 'function') return value.name || '(a function)';
  if (typeof value === 'string' || value instanceof Date) return JSON.stringify(value);
  if (Array.isArray(value)) {
    const more = value.length > MAX_ITEMS ? [`…${value.length - MAX_ITEMS} more`] : [];
    return `[${[...value.slice(0, MAX_ITEMS).map(show), ...more].join(', ')}]`;
  }
  if (!isPlain(value)) return String(value);
  const entries = Object.entries(value).map(([key, item]) => `${key}: ${show(item)}`);
  return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}';
}
