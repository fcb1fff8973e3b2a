// A RegExp backtracks, and `^(a+)+$` takes it minutes on thirty letters. So a pattern with choices is
// run here by following all of them at once: each part takes a set of positions in the text to another.
import type { Outcome } from '../values/outcome.ts';

type Positions = ReadonlySet<number>;
type Part = (from: Positions) => Positions;

const TOKEN =
  /\\(?:[pPu]\{.*?\}|u[\dA-Fa-f]{4}|x[\dA-Fa-f]{2}|c[A-Za-z]|\d+|.)|\[(?:\\.|[^\]\\])*\]|\((?:\?(?:<?[=!]|<.*?>|.*?:))?|(?:[*+?]|\{\d+,?\d*\})\??|./;
const CHOICE = /^([*+?|]|\{\d)/;
const COUNTS: Readonly<Record<string, string>> = { '*': '{0,}', '+': '{1,}', '?': '{0,1}' };
/** A back-reference, or a group with flags of its own. */
const NEEDS_BACKTRACKING = /^(\\[1-9k]|\(\?[ims-])/;
const MAX_STEPS = 1_000_000;
const MAX_DEPTH = 100;

/**
 * A pattern as a test that is quick on any text, and unknown past a million steps. `undefined` for a
 * pattern that cannot be run so.
 */
export function quickTest(pattern: RegExp): ((text: string) => Outcome) | undefined {
  const tokens = pattern.source.match(new RegExp(TOKEN, pattern.unicode ? 'gsu' : 'gs')) ?? [];
  const choices = tokens.filter((token) => CHOICE.test(token)).length;
  // With one choice the engine's time is at worst the square of the text's length.
  const isQuickAsItIs = (given: string): boolean =>
    choices === 0 || (choices === 1 && given.length ** 2 <= MAX_STEPS);
  if (tokens.some((token) => NEEDS_BACKTRACKING.test(token))) {
    return choices > 1
      ? undefined
      : (given) => (isQuickAsItIs(given) ? pattern.test(given) : undefined);
  }
  if (depthOf(tokens) > MAX_DEPTH) return undefined;

  let text = '';
  let steps = 0;
  let next = 0;
  const everywhere = (): Positions => new Set(Array(text.length + 1).keys());

  function alternatives(): Part {
    const options: Part[][] = [[]];
    for (let token = tokens[next++]; token && token !== ')'; token = tokens[next++]) {
      if (token === '|') options.push([]);
      else options.at(-1)!.push(repeated(token[0] === '(' ? group(token) : single(token)));
    }
    return (from) =>
      new Set(options.flatMap((parts) => [...parts.reduce((at, part) => part(at), from)]));
  }

  /** One character, class or anchor, which the engine itself matches in one step. */
  function single(token: string): Part {
    const one = new RegExp(token, `${pattern.flags}y`);
    return (from) => {
      const to = new Set<number>();
      for (const position of steps < MAX_STEPS ? from : []) {
        one.lastIndex = position;
        if (one.test(text)) to.add(one.lastIndex);
      }
      steps += from.size;
      return to;
    };
  }

  function group(opening: string): Part {
    const inner = alternatives();
    const [, behind, sign] = /^\(\?(<?)([=!])/.exec(opening) ?? [];
    if (!sign) return inner;
    return (from) => {
      if (steps >= MAX_STEPS) return new Set();
      steps += behind ? text.length : 0;
      const ends = behind ? inner(everywhere()) : undefined;
      const isFound = (at: number): boolean => ends?.has(at) ?? inner(new Set([at])).size > 0;
      return new Set([...from].filter((at) => isFound(at) === (sign === '=')));
    };
  }

  function repeated(part: Part): Part {
    const token = tokens[next] ?? '';
    const counts = /^\{(\d+)(,?)(\d*)/.exec(COUNTS[token.charAt(0)] ?? token);
    if (!counts) return part;
    next++;
    const least = Number(counts[1]);
    const most = counts[2] ? Number(counts[3] || Infinity) : least;
    return (from) => {
      const reached = new Set<number>();
      let at = from;
      for (let count = 0; at.size > 0 && steps++ < MAX_STEPS; count++) {
        if (count >= least) {
          at = new Set([...at].filter((position) => !reached.has(position)));
          for (const position of at) reached.add(position);
        }
        if (count === most) break;
        at = part(at);
      }
      return reached;
    };
  }

  const whole = alternatives();
  return (given) => {
    if (isQuickAsItIs(given)) return pattern.test(given);
    text = given;
    steps = 0;
    const isMatch = whole(everywhere()).size > 0;
    return steps < MAX_STEPS ? isMatch : undefined;
  };
}

/** How deep a pattern's groups are nested. */
function depthOf(tokens: readonly string[]): number {
  let depth = 0;
  let deepest = 0;
  for (const token of tokens) {
    if (token[0] === '(') deepest = Math.max(deepest, ++depth);
    if (token === ')') depth--;
  }
  return deepest;
}
