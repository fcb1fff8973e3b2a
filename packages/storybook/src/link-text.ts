// Storybook drops a global from the URL unless it is made of letters, digits, spaces, `_` and `-`.
import { isObject } from '@rolecall/core/internal';

const MAX_PROFILE_LENGTH = 8000;

function escapeUnit(unit: string): string {
  return `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
}

/** A name as a link can carry it: `org:admin` is `org_x003A_admin`, and `admin` stays as it is. */
export function encodeName(name: string): string {
  return name.replace(/[^A-Za-z0-9 _-]|_(?=x)/g, escapeUnit);
}

/** The name in a global. Storybook hands over a name made of digits as a number. */
export function decodeName(value: unknown): string {
  const text = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  return text.replace(/_x([0-9A-F]{4})_/g, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}

/** Names that are on or off, as words: `export -approve`. No name comes out as the word `all`. */
export function encodeSwitches(switches: Iterable<readonly [string, boolean]>): string {
  return [...switches]
    .map(([name, on]) => (on ? '' : '-') + encodeName(name).replace(/ |^-|^a(?=ll$)/g, escapeUnit))
    .join(' ');
}

/** Reads what `encodeSwitches` wrote, or the list that a story gives. */
export function decodeSwitches(value: unknown): Map<string, boolean> {
  const isText = typeof value === 'string' || typeof value === 'number';
  const words: unknown[] = Array.isArray(value) ? value : isText ? String(value).split(' ') : [];
  return new Map(
    words
      .map(String)
      .filter(Boolean)
      .map((word) => [decodeName(word.replace(/^-/, '')), !word.startsWith('-')]),
  );
}

/**
 * What a link says of an edited user. Version 1 held only the profile, with one group. In version 2
 * `group` may be a list, and parts too large for a link may be borrowed from a named viewer.
 */
export interface ProfileLink {
  readonly profile: unknown;
  readonly borrows?: {
    readonly kind: 'group' | 'persona';
    readonly name: string;
    readonly attributes: readonly string[];
    readonly custom: boolean;
  };
}

/** `undefined` if it is too long for a link. */
export function encodeProfile(link: ProfileLink): string | undefined {
  const bytes = new TextEncoder().encode(JSON.stringify(link));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const text = `v2-${base64.replace(/\+/g, '-').replace(/\//g, '_').replace(/=/g, '')}`;
  return text.length <= MAX_PROFILE_LENGTH ? text : undefined;
}

/** The profile is not yet checked. @throws if the text is no link of this or an earlier release. */
export function decodeProfile(value: unknown): ProfileLink {
  const text = typeof value === 'string' ? value : '';
  if (text.length > MAX_PROFILE_LENGTH) {
    throw new Error('The profile in this link is over the limit of 8 kB.');
  }
  if (Number(/^v(\d+)-/.exec(text)?.[1]) > 2) {
    throw new Error('The profile in this link was made by a newer release of Rolecall.');
  }
  const [, version, payload = ''] = /^v([12])-([\w-]+)$/.exec(text) ?? [];
  const data = readPayload(payload);
  if (version === '1' && data !== undefined) return { profile: data };
  if (isLink(data)) return data;
  throw new Error('The profile in this link is damaged. The link may have been cut short.');
}

function readPayload(payload: string): unknown {
  try {
    const binary = atob(payload.replace(/-/g, '+').replace(/_/g, '/'));
    const bytes = Uint8Array.from(binary, (char) => char.charCodeAt(0));
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    return undefined;
  }
}

function isLink(data: unknown): data is ProfileLink {
  if (!isObject(data) || !isObject(data.profile)) return false;
  const { borrows } = data;
  return (
    borrows === undefined ||
    (isObject(borrows) && typeof borrows.name === 'string' && Array.isArray(borrows.attributes))
  );
}
