import { isObject, toList } from '../objects.ts';
import { fail, ignore, readObject, show, unknownName } from './input.ts';
import { findExactly, findLoosely, idsOf, type Known } from './names.ts';

const ON = /^\s*(true|t|yes|y|on|1)\s*$/i;
const OFF = /^\s*(false|f|no|n|off|0|)\s*$/i;

/** A word of ordinary speech, as against an id such as `runReports` or `invoices:read`. */
const WORD = /^(\p{Lu}?\p{Ll}+|\p{Lu}+)$/u;

/** The id that a name means. `-admin` and `!admin` say the reverse, and mean none. */
function findSwitch(known: Known, name: unknown): string | undefined {
  const isNegated = typeof name === 'string' && /^\s*[-!]/.test(name);
  return isNegated ? findExactly(known, name) : findLoosely(known, name);
}

/** The names in text that may list several, such as "runReports, Export Data" or "a b". */
function namesIn(known: Known, given: unknown): unknown[] {
  if (typeof given !== 'string' || findSwitch(known, given)) return [given];
  return given.split(/[,;\n]/).flatMap((part) => {
    if (findSwitch(known, part)) return [part];
    const pieces = part.split(/\s+/).filter(Boolean);
    // "former admin" is a label that the policy lacks, and must not be taken for its words.
    const mayBeLabel = pieces.some(
      (piece) => !findSwitch(known, piece) && !/\p{Ll}\p{Lu}|[:._]/u.test(piece),
    );
    return mayBeLabel
      ? [part, ...pieces.filter((piece) => !WORD.test(piece) && findSwitch(known, piece))]
      : pieces;
  });
}

/**
 * Reads names that are on or off, given as a list, as text or as an object. A switch in `limits` takes
 * access away, so what could be one of those must be right, and where it is both on and off it is on.
 */
export function readSwitches(
  path: string,
  what: string,
  known: Known,
  value: unknown,
  limits: readonly string[] = [],
): Map<string, boolean> {
  // The entries of a Map, or of a promise that was not awaited, would go unseen.
  if (limits.length > 0 && isObject(value)) readObject(path, value);
  const names = Array.isArray(value)
    ? value
    : toList(value ?? []).flatMap((own) => namesIn(known, own));
  const entries = isObject(value) ? Object.entries(value) : names.map((name) => [name, true]);
  const switches = new Map<string, boolean>();
  for (const [name, state] of entries) {
    const id = findSwitch(known, name);
    if (!id) (limits.length > 0 ? fail : ignore)(path, unknownName(what, name, idsOf(known)));
    if (!id || state == null) continue;
    const isLimit = limits.includes(id);
    const text = typeof state === 'string' ? state : show(state);
    const isOn = ON.test(text);
    if (!isOn && !OFF.test(text)) {
      (isLimit ? fail : ignore)(`${path}.${id}`, `${show(state)} is neither yes nor no.`);
    }
    const earlier = switches.get(id) ?? isOn;
    switches.set(id, isLimit ? isOn || earlier : isOn && earlier);
  }
  return switches;
}

export function switchedOn(switches: Map<string, boolean>): string[] {
  return [...switches.keys()].filter((id) => switches.get(id));
}
