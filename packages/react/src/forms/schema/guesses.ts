// Standard Schema cannot be asked what a field takes. It only says what is wrong with a value.
import type { SchemaIssue } from './standard-schema.ts';

/** Which end of what a field takes to guess from. */
export type End = 'low' | 'high';

/** A low and a high value of each common kind. What an object or a list must hold is guessed next. */
const KINDS: readonly Record<End, unknown>[] = [
  { low: 'a', high: 'z' },
  { low: 1, high: 1e9 },
  { low: false, high: true },
  { low: {}, high: {} },
  { low: [], high: [null] },
  { low: new Date('1970-01-01'), high: new Date('2999-01-01') },
  { low: '1970-01-01', high: '2999-01-01' },
  { low: '1970-01-01T00:00:00Z', high: '2999-01-01T00:00:00Z' },
  { low: '1', high: '1000000000' },
  { low: 'a@example.invalid', high: 'z@example.invalid' },
  { low: 'https://a.example.invalid', high: 'https://z.example.invalid' },
  { low: '00000000-0000-4000-8000-000000000000', high: 'ffffffff-ffff-4fff-bfff-ffffffffffff' },
];

const MAX_LENGTH = 1000;

/** Values that a field might take, given the schema's objection to the last one. The likeliest first. */
export function guessesFor(issue: SchemaIssue, last: unknown, end: End): unknown[] {
  const { path: _path, ...details } = issue;
  const hints = [issue.message, ...Object.values(details)].flatMap((one) => hintsIn(one, last));
  return [
    ...(end === 'low' ? hints : hints.toReversed()),
    ...KINDS.map((kind) => kind[end]),
    ...KINDS.map((kind) => kind[end === 'low' ? 'high' : 'low']),
  ];
}

const DAY = 86_400_000;

/** Other values that a field might take, given one that it does. The most different first. */
export function valuesNear(value: unknown): unknown[] {
  if (typeof value === 'boolean') return [!value];
  if (typeof value === 'number') return [value + 1, value - 1];
  if (value instanceof Date) return [DAY, -DAY].map((step) => new Date(value.getTime() + step));
  if (typeof value !== 'string') return [];
  const shifted = [/[a-z\d]/gi, /[a-z\d](?=[^a-z\d]*$)/i].map((some) =>
    value.replace(some, nextTo),
  );
  return [...shifted, `${value}a`].filter((text) => text !== value);
}

/** A neighbour of the same kind: a digit for a digit, and a letter for a letter. */
function nextTo(character: string): string {
  const step = /[9fz]/i.test(character) ? -1 : 1;
  return String.fromCharCode(character.charCodeAt(0) + step);
}

/** Each library has its own details for an issue, but all of them name the options, bound or pattern. */
function hintsIn(detail: unknown, last: unknown): unknown[] {
  if (Array.isArray(detail)) return detail.filter((option) => typeof option !== 'object');
  if (typeof detail !== 'string' && typeof detail !== 'number') return [];
  const text = String(detail);
  const pattern = /\^.*\$/.exec(text)?.[0];
  if (pattern) {
    // More than one, so that the low and the high guess differ.
    const match = textMatching(pattern);
    return [match, ...valuesNear(match).toReversed()];
  }
  const quoted = Array.from(text.matchAll(/"([^"]*)"/g), ([, option]) => option);
  const listed = /values: (.*)/.exec(text)?.[1]?.split(', ') ?? [];
  const bounds = (text.match(/-?\d+(\.\d+)?/g) ?? []).map(Number);
  return [...quoted, ...listed, ...bounds.flatMap((bound) => valuesAt(bound, last))];
}

/** A bound is on the size of a number, and on the length of text. */
function valuesAt(bound: number, last: unknown): unknown[] {
  if (typeof last === 'number') return bound === last ? [] : [bound, bound + 1, bound - 1];
  return typeof last === 'string' && bound <= MAX_LENGTH ? [''.padEnd(bound, last)] : [];
}

/** A character, an escape or a class, and then how often it must come. */
const PIECE = /(\\.|\[(?:\\.|[^\]\\])*\]|.)(?:\{(\d+)[^}]*\}|[?*+])?/g;

/** Text for a simple pattern, such as that of a code or a phone number. It need not be right. */
function textMatching(pattern: string): string {
  const firstAlternatives = pattern.slice(1, -1).replaceAll(/\|[^)]*|\?:/g, '');
  return firstAlternatives.replaceAll(PIECE, (_, piece: string, times = '1') =>
    characterFor(piece).repeat(Math.min(Number(times), MAX_LENGTH)),
  );
}

function characterFor(piece: string): string {
  if (piece === '(' || piece === ')') return '';
  if (piece.startsWith('[')) return piece[1] === '^' ? 'a' : characterFor(piece.slice(1, 3));
  if (!piece.startsWith('\\')) return piece.charAt(0);
  return { d: '1', w: 'a', S: 'a', s: ' ' }[piece.charAt(1)] ?? piece.charAt(1);
}
