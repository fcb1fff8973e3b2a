import { expect, test } from 'vitest';
import { bundle, ESSENTIALS } from './support/bundle.ts';

// A message or a name from each of the policy reader, the matcher and the writer of CASL rules.
const WRITTEN_POLICIES = [
  'expected subjects and groups',
  'the group extends itself',
  '$sameText',
  '$strays',
];
const READER_AND_MATCHER =
  /core\/src\/(conditions|decide|casl)\/|read\/(policy|condition|operands|rules)\./;

test('an app with fromCasl and every gate ships no policy reader, matcher or warning', async () => {
  const app = await bundle(`export * from 'rolecall/casl'; export * from 'rolecall/react';`);
  const written = await bundle(ESSENTIALS);
  const found = ({ code }) => WRITTEN_POLICIES.filter((text) => code.includes(text));
  expect(found(written)).toEqual(WRITTEN_POLICIES);
  expect(found(app)).toEqual([]);
  expect(app.modules.filter((path) => READER_AND_MATCHER.test(path))).toEqual([]);
  expect(app.code).toContain('it must return a CASL ability');
  expect(app.code).not.toContain('only because it has no');
});
