import { composeStories } from '@storybook/react-vite';
import { groupModes } from 'rolecall/storybook';
import { totalaba } from 'rolecall/totalaba';
import { beforeAll, describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import * as app from '../apps/clinic/src/stories/clinic-app.stories.tsx';
import * as groups from '../apps/clinic/src/stories/policy/groups.stories.tsx';
import * as screens from '../apps/clinic/src/stories/screens.stories.tsx';

const modes = groupModes(totalaba);

beforeAll(() => page.viewport(1200, 900));

test('each group has its page', () => {
  const pages = Object.keys(composeStories(groups)).map((name) => name.toLowerCase());
  const expected = [...Object.keys(modes).map((group) => group.toLowerCase()), 'matrix'];
  expect(pages.sort()).toEqual(expected.sort());
});

// Every story runs by itself as the first group, so these are the other five.
describe.each(Object.entries(modes).slice(1))('as %s', (_group, mode) => {
  const annotations = {
    initialGlobals: { ...mode, a11y: { manual: false } },
    // Every rule still runs, but axe does not describe each element that passes.
    parameters: { a11y: { options: { resultTypes: ['violations'] } } },
  };
  const stories = {
    ...composeStories(screens, annotations),
    App: composeStories(app, annotations).Default,
  };

  test.each(Object.entries(stories))('%s', async (_name, story) => {
    await story.run();
    expect(story.reporting.reports).toMatchObject([{ type: 'a11y', status: 'passed' }]);
  });
});
