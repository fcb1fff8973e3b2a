// Storybook drops a global from the URL unless it is made of letters, digits, spaces, `_` and `-`.

const MAX_PROFILE_LENGTH = 8000;
const PROFILE_VERSION = 'v1-';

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

/** @throws if the profile is too long for a link. */
export function encodeProfile(profile: object): string {
  const bytes = new TextEncoder().encode(JSON.stringify(profile));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const text = PROFILE_VERSION + base64.replace(/\+/g, '-').replace(/\//g, '_').replace(/=/g, '');
  if (text.length <= MAX_PROFILE_LENGTH) return text;
  throw new Error('This profile is over the limit of 8 kB for a link. Make it a persona instead.');
}

/** The JSON text of a profile. @throws if the text is not what `encodeProfile` writes. */
export function decodeProfile(value: unknown): string {
  const text = typeof value === 'string' ? value : '';
  if (text.length > MAX_PROFILE_LENGTH) {
    throw new Error('The profile in this link is over the limit of 8 kB.');
  }
  if (/^v\d+-/.test(text) && !text.startsWith(PROFILE_VERSION)) {
    throw new Error('The profile in this link was made by a newer release of Rolecall.');
  }
  try {
    const base64 = /^v1-([\w-]+)$/.exec(text)?.[1]?.replace(/-/g, '+').replace(/_/g, '/');
    const bytes = Uint8Array.from(atob(base64 ?? ''), (char) => char.charCodeAt(0));
    const json = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    JSON.parse(json);
    return json;
  } catch {
    throw new Error('The profile in this link is damaged. The link may have been cut short.');
  }
}
