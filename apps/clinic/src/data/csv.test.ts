import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { toCsv } from './csv.ts';

test('quotes commas, quotes and line breaks', () => {
  expect(
    toCsv([
      ['a,b', 'say "hi"'],
      ['two\nlines', ''],
    ]),
  ).toBe('"a,b","say ""hi"""\r\n"two\nlines",""\r\n');
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)', '  =1', '\t1', '\r1', '＝1'])(
  'keeps %j as text',
  (text) => {
    expect(toCsv([[text]])).toBe(`"'${text}"\r\n`);
  },
);

test('any text stays one cell, whole, and never starts as a formula', async () => {
  await fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'=+-@",\r\n\t a1'.split('')) }), (text) => {
      const cell = /^"((?:[^"]|"")*)"\r\n$/.exec(toCsv([[text]]))?.[1]?.replaceAll('""', '"');
      expect([text, `'${text}`]).toContain(cell);
      expect(cell?.trimStart()).not.toMatch(/^[=+\-@]/);
    }),
    { seed: 1 },
  );
});
