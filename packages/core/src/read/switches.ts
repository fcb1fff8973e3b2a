import { isObject, toList } from '../objects.ts';
import { fail, ignore, show, unknownName } from './input.ts';
import { findLoosely, idsOf, type Known } from './names.ts';

const ON = /^\s*(true|t|yes|y|on|1)\s*$/i;
const OFF = /^\s*(false|f|no|n|off|0|)\s*$/i;

/** The names in text that may list several, such as "runReports, Export Data" or "a b". */
function namesIn(known: Known, given: unknown): unknown[] {
  if (typeof given !== 'string' || findLoosely(known, given)) return [given];
  return given.split(/[,;\n]/).flatMap((part) => {
    const name = part.trim();
    const pieces = name.split(/\s+/).filter(Boolean);
    // A label that the policy lacks, such as "Not Approver", must not be taken for its words.
    const isList =
      !findLoosely(known, name) && !/\p{Lu}/u.test(pieces.map((own) => own[0]).join(''));
    return isList || pieces.every((piece) => findLoosely(known, piece)) ? pieces : [name];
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
  const names = Array.isArray(value)
    ? value
    : toList(value ?? []).flatMap((own) => namesIn(known, own));
  const entries = isObject(value) ? Object.entries(value) : names.map((name) => [name, true]);
  const switches = new Map<string, boolean>();
  for (const [name, state] of entries) {
    const id = findLoosely(known, name);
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
