import { isObject } from '@rolecall/core/internal';
import { checkVersion } from './format.ts';

/** An override belongs to its tab. The rest belongs to the browser. */
const AREAS = {
  override: 'sessionStorage',
  personas: 'localStorage',
  layout: 'localStorage',
} as const;

type Name = keyof typeof AREAS;

export function keyOf(name: Name): string {
  return `rolecall.devtools.${name}`;
}

/**
 * What was stored, or `undefined` if nothing was or the browser forbids storage.
 * @throws Error if it is damaged, or in a format that this version does not know.
 */
export function load(name: Name): Record<string, unknown> | undefined {
  let value: unknown;
  try {
    const text = window[AREAS[name]].getItem(keyOf(name));
    if (text === null) return undefined;
    value = JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) return undefined;
  }
  if (!isObject(value) || typeof value.version !== 'number') throw new Error('It is damaged.');
  checkVersion(value.version);
  return value;
}

/** Stores a value, or removes it. Returns whether the browser let it. */
export function save(name: Name, value: object | undefined, version = 1): boolean {
  try {
    const area = window[AREAS[name]];
    // First, so that a full storage cannot leave an older override to come back at the next load.
    if (!value || name === 'override') area.removeItem(keyOf(name));
    if (value) area.setItem(keyOf(name), JSON.stringify({ version, ...value }));
    return true;
  } catch {
    return false;
  }
}
