import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { docAbility, outcome } from '../test-support/policies.ts';
import { quickTest } from './pattern.ts';

// A backtracking engine would take years on each of these.
test.each([
  '^(a+)+$',
  '^(a|a)*$',
  '^(a|aa)+$',
  '^(\\w+\\s?)*$',
  '^(?:a{1,9}){1,99}$',
  '^(?=(a*)*$)',
  `^${'a?'.repeat(60)}${'a'.repeat(60)}$`,
  `^${'a*'.repeat(30)}$`,
])('%s is answered', ($regex) => {
  expect(outcome({ a: { $regex } }, { a: `${'a'.repeat(80)}!` })).toBe('no');
  expect(outcome({ a: { $regex } }, { a: 'a'.repeat(80) })).toBe('yes');
});

test('past a million steps the answer is unknown', () => {
  expect(outcome({ a: { $regex: '^((a?){9999}){9999}b' } }, { a: 'a' })).toBe('unknown');
  expect(outcome({ a: { $regex: '^((){99999}){99999}b' } }, { a: 'a' })).toBe('unknown');
});

test('a long text, or a pattern that is nested too deep, ends in an answer or an error', () => {
  const long = { a: ' '.repeat(60_000) + 'a' };
  expect(outcome({ a: { $regex: '\\s+$' } }, long)).toBe('no');
  expect(outcome({ a: { $regex: '(?=(?<= +)b+)' } }, long)).toBe('unknown');
  const $regex = `${'('.repeat(101)}a${')'.repeat(101)}`;
  expect(() => docAbility({ deny: [{ when: { a: { $regex } } }] })).toThrow(/not supported/);
});

test('a back-reference is refused only where there is something to backtrack over', () => {
  expect(outcome({ a: { $regex: '(.)\\1' } }, { a: 'book' })).toBe('yes');
  expect(() => docAbility({ deny: [{ when: { a: { $regex: '^(a+)+\\1$' } } }] })).toThrow(
    /no back-reference/,
  );
});

const { pattern } = fc.letrec((tie) => ({
  pattern: fc.array(tie('sequence'), { minLength: 1, maxLength: 2 }).map((own) => own.join('|')),
  sequence: fc.array(tie('part'), { maxLength: 3 }).map((own) => own.join('')),
  part: fc.oneof(
    { maxDepth: 3 },
    fc
      .tuple(
        fc.constantFrom('a', 'b', 'A', '.', '[ab]', '[^a\\]|]', '\\w', '\\s', '\\x61', '\\(', '😀'),
        tie('count'),
      )
      .map((own) => own.join('')),
    fc.constantFrom('^', '$', '\\b'),
    fc
      .tuple(fc.constantFrom('(', '(?:'), tie('pattern'), tie('count'))
      .map(([a, b, c]) => [a, b, ')', c].join('')),
    fc
      .tuple(fc.constantFrom('(?=', '(?!', '(?<=', '(?<!'), tie('pattern'))
      .map(([a, b]) => [a, b, ')'].join('')),
  ),
  count: fc.constantFrom('', '', '*', '+', '?', '+?', '{2}', '{0}', '{1,2}', '{2,}'),
}));

test('a pattern matches what a RegExp does', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', 'A', ' ', '\n', '('), maxLength: 6 });
  const flags = fc.constantFrom('', 'i', 'm', 's', 'u');
  return fc.assert(
    fc.property(pattern, flags, fc.array(text, { minLength: 5 }), (source, options, texts) => {
      const native = new RegExp(source, options);
      expect(texts.map(quickTest(native))).toEqual(texts.map((own) => native.test(own)));
    }),
    { seed: 20_261_221, numRuns: 500 },
  );
});
