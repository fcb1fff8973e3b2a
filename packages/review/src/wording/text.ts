import { words } from '@rolecall/core/internal';

/** How many items a sentence lists before it counts the rest. */
export const MAX_LISTED = 8;

/** "a, b and c". `show` runs only on the items that are listed. */
export function listOf<Item>(
  items: readonly Item[],
  conjunction: 'and' | 'or',
  show: (item: Item) => string = String,
): string {
  const shown = items.slice(0, MAX_LISTED).map((item) => show(item));
  const rest = items.length - shown.length;
  if (rest > 0) shown.push(`${rest.toLocaleString('en-US')} more`);
  const last = shown.pop() ?? '';
  return shown.length > 0 ? `${shown.join(', ')} ${conjunction} ${last}` : last;
}

export function sentence(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}

export function quote(text: string): string {
  return `“${text}”`;
}

/** An action done to something. `viewOnCalendar` gives "view Appointments on calendar". */
export function deed(action: string, object: string): string {
  const phrase = words(action);
  const at = phrase.search(/ (on|in|to|from|for|as|by|with|at) /);
  return at < 0 ? `${phrase} ${object}` : `${phrase.slice(0, at)} ${object}${phrase.slice(at)}`;
}
