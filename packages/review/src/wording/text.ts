import { actionLabel } from '@rolecall/core/internal';
import type { SubjectInfo } from 'rolecall';

/** How many items a sentence lists before it counts the rest. */
export const MAX_LISTED = 8;

/** Where the labels of a subject's actions and fields come from. Without it, ids are put into words. */
export type Labels = SubjectInfo | undefined;

/** "a, b and c", with every item. */
export function joined(items: readonly string[], conjunction: 'and' | 'or'): string {
  const last = items.at(-1) ?? '';
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} ${conjunction} ${last}` : last;
}

/** "a, b and 5 more". `show` runs only on the items that are listed. */
export function listOf<Item>(
  items: readonly Item[],
  conjunction: 'and' | 'or',
  show: (item: Item) => string = String,
): string {
  const shown = items.slice(0, MAX_LISTED).map((item) => show(item));
  const rest = items.length - shown.length;
  if (rest > 0) shown.push(`${rest.toLocaleString('en-US')} more`);
  return joined(shown, conjunction);
}

export function sentence(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}

export function quote(text: string): string {
  return `“${text}”`;
}

/** An action done to something: "view Appointments on the calendar". */
export function deed(labels: Labels, action: string, object: string): string {
  const phrase = actionLabel(labels, action);
  const at = phrase.search(/ (on|in|to|from|for|as|by|with|at) /);
  return at < 0 ? `${phrase} ${object}` : `${phrase.slice(0, at)} ${object}${phrase.slice(at)}`;
}

/** A subject's label, after an amount such as "more ". */
export function nounOf(labels: Labels, subject: string, amount = ''): string {
  if (subject === 'all') return amount ? `${amount}things` : 'everything';
  return amount + (labels?.label ?? subject);
}
