import { NOT_JSON, survivesJson } from '../editor/profile-json.ts';
import { checkVersion, type PersonaName, versionFor } from './format.ts';
import type { AnyOverride } from './override.ts';

// A link is the page's address with `rolecall=<version>.<the override's JSON, as base64url>` in its
// query. The fragment is left to hash routers.
const PARAMETER = 'rolecall=';
const MAX_BYTES = 8000;

function partsOf(url: string): { path: string; others: string[]; own?: string; hash: string } {
  const [, path = '', query = '', hash = ''] = /^([^?#]*)\??([^#]*)(.*)$/s.exec(url) ?? [];
  const pairs = query.split('&').filter(Boolean);
  const others = pairs.filter((pair) => !pair.startsWith(PARAMETER));
  const own = pairs.findLast((pair) => pair.startsWith(PARAMETER))?.slice(PARAMETER.length);
  return { path, others, own, hash };
}

/**
 * An address that opens the app as a profile, as `{ persona: label }`, or in the `loading` or `signedOut`
 * state. It is what "Copy link" gives, and works only where the devtools are on. `url` may be relative.
 *
 * @example await page.goto(createOverrideLink('/invoices', { id: 'u1', group: 'clerk' }));
 * @throws RangeError if the link would be over 8 kB.
 */
export function createOverrideLink(url: string | URL, override: AnyOverride | PersonaName): string {
  const { path, others, hash } = partsOf(String(url));
  const encoder = new TextEncoder();
  const bytes = encoder.encode(JSON.stringify(override));
  const payload = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
  const link = `${path}?${[...others, `${PARAMETER}${versionFor([override])}.${payload}`].join('&')}${hash}`;
  if (encoder.encode(link).length <= MAX_BYTES) return link;
  throw new RangeError('This profile is too large for a link, which has a limit of 8 kB.');
}

/**
 * The link for what the panel shows.
 * @throws Error if a link would not open as the same user.
 */
export function linkTo(url: string, shown: AnyOverride | PersonaName | undefined): string {
  if (!shown) throw new Error('An invalid profile cannot go into a link.');
  if (!survivesJson(shown)) throw new Error(`${NOT_JSON} Only a persona of the app can be linked.`);
  return createOverrideLink(url, shown);
}

/**
 * What an address asks for, not yet checked against a policy, or `undefined` if it is no link.
 * @throws Error if the link cannot be read.
 */
export function readLink(url: string): unknown {
  const { own } = partsOf(url);
  if (own === undefined) return undefined;
  if (own.length > MAX_BYTES) throw new Error('It is over the limit of 8 kB.');
  const [, version, payload = ''] = /^(\d{1,4})\.([\w-]+)$/.exec(own) ?? [];
  if (version) checkVersion(Number(version));
  try {
    const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    throw new Error('It is damaged, or was cut short when it was copied.');
  }
}

/** An address without its override. The rest stays as it was written. */
export function withoutLink(url: string): string {
  const { path, others, own, hash } = partsOf(url);
  if (own === undefined) return url;
  return `${path}${others.length > 0 ? '?' : ''}${others.join('&')}${hash}`;
}
