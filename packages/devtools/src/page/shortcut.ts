const MODIFIERS = {
  altKey: ['alt', 'option'],
  ctrlKey: ['ctrl', 'control'],
  metaKey: ['meta', 'cmd'],
  shiftKey: ['shift'],
} as const;

type Keys = Pick<KeyboardEvent, 'key' | 'code' | keyof typeof MODIFIERS>;

/** Whether the keys pressed are those of a shortcut such as `Alt+Shift+P`, and no others. */
export function isShortcut(shortcut: string, event: Keys): boolean {
  const names = shortcut.toLowerCase().split(/\s*\+\s*/);
  const wanted = names.pop();
  // Autofill sends key events that have no key.
  const key = event.key?.toLowerCase() ?? '';
  // With Option on a Mac, or a layout that is not Latin, the key is another character.
  const physical = /^[a-z]$/.test(key)
    ? key
    : event.code?.replace(/^(Key|Digit)/, '').toLowerCase();
  return (
    (key === wanted || physical === wanted) &&
    Object.entries(MODIFIERS).every(
      ([flag, spellings]) =>
        event[flag as keyof typeof MODIFIERS] === spellings.some((name) => names.includes(name)),
    )
  );
}
