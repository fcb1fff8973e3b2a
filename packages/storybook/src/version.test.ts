import { expect, test } from 'vitest';
import { versionWarning } from './version.ts';

test('only a Storybook other than 9, 10 and 11 is warned of', () => {
  const versions = ['8.6.20', '9.0.0', '10.6.10', '11.1.0-beta.2', '12.0.0-alpha.1'];
  expect(versions.filter(versionWarning)).toEqual(['8.6.20', '12.0.0-alpha.1']);
});
