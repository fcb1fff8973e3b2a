import { until } from './storybook.ts';

export const FIXTURE = 'test/browser/storybook/fixture';
export const ADMIN = 'Org <b>admin</b>';
export const STORY = '?path=/story/invoice--default';

/** Waits until the stories in a frame say who is looking and what they may do. */
export function shows(frame, ...views: string[]) {
  return until(() => frame.getByTestId('view').allTextContents(), views);
}
