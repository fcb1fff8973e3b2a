// Storybook 10 has these only in `storybook/theming`. 11 has them there too, but types them elsewhere.
import * as theming from 'storybook/theming';
import type * as emotion from 'storybook/theming/emotion';

const { styled, useTheme } = theming as unknown as typeof emotion;

export { styled, useTheme };

/** Colours of text that pass on the backgrounds of Storybook's themes. */
export function tones({ base }: emotion.Theme): Record<'good' | 'mixed' | 'bad', string> {
  return base === 'dark'
    ? { good: '#7ddba0', mixed: '#f0c36a', bad: '#ff9d94' }
    : { good: '#17703a', mixed: '#855600', bad: '#b3261e' };
}
