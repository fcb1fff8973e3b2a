// Storybook loads this before the preview file, given `addons: ['rolecall/storybook']`.
import { rolecallAddon } from './preview/addon.ts';

export const { decorators, initialGlobals } = rolecallAddon();
