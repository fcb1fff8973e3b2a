import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  decodeName,
  decodeProfile,
  decodeSwitches,
  encodeName,
  encodeProfile,
  encodeSwitches,
} from './link-text.ts';

const KEPT_BY_STORYBOOK = /^[a-zA-Z0-9 _-]*$/;
const awkward = fc.constantFrom(
  '_',
  'x',
  '_x',
  '003A',
  '_x003A_',
  ':',
  ' ',
  '-',
  'all',
  '😀',
  '\ud800',
);
const names = fc.oneof(
  fc.string({ unit: 'binary', minLength: 1 }),
  fc.string({ unit: awkward, minLength: 1, maxLength: 5 }),
);
const seeded = { seed: 6, numRuns: 500 };

describe('names', () => {
  test.each([
    ['officeStaff', 'officeStaff'],
    ['office_staff', 'office_staff'],
    ['Office Staff', 'Office Staff'],
    ['org:admin', 'org_x003A_admin'],
    ['a;b', 'a_x003B_b'],
    ['a_x003B_b', 'a_x005F_x003B_b'],
  ])('%s is written %s', (name, text) => {
    expect(encodeName(name)).toBe(text);
    expect(decodeName(text)).toBe(name);
  });

  test('a number is read as its digits, and anything else as no name', () => {
    expect([2, true, null, {}, undefined].map(decodeName)).toEqual(['2', '', '', '', '']);
  });

  test('any name survives a link', () => {
    return fc.assert(
      fc.property(names, (name) => {
        expect(encodeName(name)).toMatch(KEPT_BY_STORYBOOK);
        expect(decodeName(encodeName(name))).toBe(name);
      }),
      seeded,
    );
  });
});

describe('switches', () => {
  test('are read from a link, or from the list of a story', () => {
    const expected = new Map([
      ['a:b', true],
      ['c', false],
    ]);
    expect(decodeSwitches('a_x003A_b -c')).toEqual(expected);
    expect(decodeSwitches(['a:b', '-c'])).toEqual(expected);
  });

  test('any names survive a link, and none is taken for the word all', () => {
    expect(encodeSwitches([['all', true]])).toBe('_x0061_ll');
    const switches = fc.uniqueArray(fc.tuple(names, fc.boolean()), { selector: ([name]) => name });
    return fc.assert(
      fc.property(switches, (entries) => {
        const text = encodeSwitches(entries);
        expect(text).toMatch(KEPT_BY_STORYBOOK);
        expect([...decodeSwitches(text)]).toEqual(entries);
      }),
      seeded,
    );
  });
});

describe('profiles', () => {
  test('a version 1 link opens', () => {
    expect(decodeProfile('v1-eyJpZCI6Ilpvw6siLCJncm91cCI6ImNsZXJrIn0')).toEqual({
      profile: { id: 'Zoë', group: 'clerk' },
    });
  });

  test('a version 2 link opens', () => {
    expect(decodeProfile('v2-eyJwcm9maWxlIjp7ImlkIjoiYSIsImdyb3VwIjpbImNsZXJrIl19fQ')).toEqual({
      profile: { id: 'a', group: ['clerk'] },
    });
  });

  test('any profile survives a link', () => {
    return fc.assert(
      fc.property(names, (id) => {
        const link = { profile: { id } };
        expect(encodeProfile(link)).toMatch(KEPT_BY_STORYBOOK);
        expect(decodeProfile(encodeProfile(link))).toEqual(link);
      }),
      seeded,
    );
  });

  test.each([
    ['v1-eyJpZCI6Ilpvw6siLCJncm91', 'damaged'],
    ['eyJpZCI6MX0', 'damaged'],
    [7, 'damaged'],
    ['v3-e30', 'newer release'],
    ['v2-eyJpZCI6MX0', 'damaged'],
    [`v1-${'e'.repeat(8000)}`, '8 kB'],
  ])('a bad link is refused with its cause (%#)', (text, cause) => {
    expect(() => decodeProfile(text)).toThrow(cause);
  });

  test('a profile that is too long is refused', () => {
    expect(encodeProfile({ profile: { id: 'x'.repeat(6000) } })).toBeUndefined();
  });
});
