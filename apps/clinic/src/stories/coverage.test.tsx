import { gateCoverage } from 'rolecall/testing';
import { sampleProfiles, totalaba } from 'rolecall/totalaba';
import { expect, test } from 'vitest';
import { clinicAt } from '../test-support/render-clinic.tsx';
import * as lists from './lists.stories.tsx';
import * as screens from './screens.stories.tsx';

test('the stories ask about all that the policy allows, and about nothing that it lacks', async () => {
  const stories = Object.entries({ ...screens, ...lists })
    .filter(([name]) => name !== 'default')
    .map(([name, { args }]) => [name, clinicAt(args.path ?? '/', args)]);
  // Between them, these three hold every grant and every limit on a field.
  const { administrator, supervisingBcba, customFieldLimits } = sampleProfiles;
  const { unknown, unasked } = await gateCoverage(totalaba, Object.fromEntries(stories), {
    profiles: { administrator, supervisingBcba, customFieldLimits },
  });
  expect(unknown).toEqual([]);
  expect(unasked.filter(({ allowedFor }) => allowedFor.length > 0)).toEqual([]);
});
