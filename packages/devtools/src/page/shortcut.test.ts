import { expect, test } from 'vitest';
import { isShortcut } from './shortcut.ts';

const NONE = { altKey: false, ctrlKey: false, metaKey: false, shiftKey: false };
const BOTH = { ...NONE, altKey: true, shiftKey: true };

test.for([
  ['Alt+Shift+P', { ...BOTH, key: 'P', code: 'KeyP' }, true],
  ['Alt+Shift+P', { ...BOTH, key: '∏', code: 'KeyP' }, true],
  ['Alt+Shift+P', { ...BOTH, key: 'L', code: 'KeyP' }, false],
  ['Alt+Shift+P', { ...BOTH, ctrlKey: true, key: 'P', code: 'KeyP' }, false],
  ['Alt+Shift+P', { ...NONE, key: 'p', code: 'KeyP' }, false],
  ['cmd + .', { ...NONE, metaKey: true, key: '.', code: 'Period' }, true],
  ['F9', { ...NONE, key: 'F9', code: 'F9' }, true],
  ['F9', NONE, false],
])('%s with %j is %s', ([shortcut, keys, expected]) => {
  expect(isShortcut(shortcut, keys)).toBe(expected);
});
