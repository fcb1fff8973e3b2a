import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createOverrideLink, readLink, withoutLink } from './link.ts';

const clerk = { id: 'u1', group: 'org:clerk' };
const VERSION_1 = 'rolecall=1.eyJpZCI6InUxIiwiZ3JvdXAiOiJvcmc6Y2xlcmsifQ';

test('a version 1 link is written and read', () => {
  expect(createOverrideLink('/invoices', clerk)).toBe(`/invoices?${VERSION_1}`);
  expect(readLink(`https://app.example/invoices?${VERSION_1}`)).toEqual(clerk);
  expect(readLink('/?rolecall=1.InNpZ25lZE91dCI')).toBe('signedOut');
  expect(readLink('/?rolecall=1.ImxvYWRpbmci')).toBe('loading');
});

test('several groups, and a persona by its label, are version 2', () => {
  const user = { id: 'u1', group: ['a', { group: 'b', in: { teams: ['t'] } }] };
  for (const [override, link] of [
    [
      user,
      '/?rolecall=2.eyJpZCI6InUxIiwiZ3JvdXAiOlsiYSIseyJncm91cCI6ImIiLCJpbiI6eyJ0ZWFtcyI6WyJ0Il19fV19',
    ],
    [{ persona: 'Ada' }, '/?rolecall=2.eyJwZXJzb25hIjoiQWRhIn0'],
  ]) {
    expect(createOverrideLink('/', override)).toBe(link);
    expect(readLink(link)).toEqual(override);
  }
  expect(() => readLink('/?rolecall=3.e30')).toThrow('It is in format 3');
});

test('the rest of the address stays as it was written, and an older override is replaced', () => {
  const link = createOverrideLink('/a?q=x%20y&rolecall=1.old&flag#/b?rolecall=c', clerk);
  expect(link).toBe(`/a?q=x%20y&flag&${VERSION_1}#/b?rolecall=c`);
  expect(withoutLink(link)).toBe('/a?q=x%20y&flag#/b?rolecall=c');
  expect(withoutLink(`/a?${VERSION_1}`)).toBe('/a');
  expect(readLink('/a?notrolecall=1#rolecall=1')).toBeUndefined();
});

test('a link of 8,000 bytes is made, and one byte more is refused', () => {
  const path = (length) => `/${'a'.repeat(length - VERSION_1.length - 2)}`;
  expect(createOverrideLink(path(8000), clerk)).toHaveLength(8000);
  expect(() => createOverrideLink(path(8001), clerk)).toThrow('a limit of 8 kB');
});

test.for(['', '1', '1.', '1.%%%', '1.eyJpZCI6', '1.__8', 'x.e30'])('"%s" is damaged', (value) => {
  expect(() => readLink(`/?rolecall=${value}`)).toThrow('It is damaged');
});

test('any text in a profile survives a link that a browser has parsed', async () => {
  const text = fc.string({ unit: 'binary' });
  await fc.assert(
    fc.property(fc.record({ id: text, group: text }), (profile) => {
      const link = new URL(createOverrideLink('https://app.example/?a=b#c', profile));
      expect(readLink(link.href)).toEqual(profile);
    }),
    { seed: 5 },
  );
});
