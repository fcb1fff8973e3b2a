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

/**
 * A pattern as a test that is quick on any text, and unknown past a million steps. `undefined` for a
 * pattern that cannot be run so.
 */
export function quickTest(pattern: RegExp): ((text: string) => Outcome) | undefined {
  const tokens = pattern.source.match(new RegExp(TOKEN, pattern.unicode ? 'gsu' : 'gs')) ?? [];
  if (tokens.filter((token) => CHOICE.test(token)).length <= 1) return (text) => pattern.test(text);
  if (tokens.some((token) => NEEDS_BACKTRACKING.test(token))) return undefined;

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
    text = given;
    steps = 0;
    const isMatch = whole(everywhere()).size > 0;
    return steps < MAX_STEPS ? isMatch : undefined;
  };
}
