import { useMemo } from 'react';
import { useGlobals, useParameter, useStorybookState } from 'storybook/manager-api';
import { type Globals, type GlobalsUpdate, PARAMETER } from '../constants.ts';
import { readSetup, type Setup, type Viewer } from '../setup.ts';
import type { RolecallParameters } from '../types.ts';
import { comparedViewers, resolveView, type View } from '../view.ts';

/** What the toolbar, the panel and the compare view all work from. */
export interface Addon {
  readonly setup: Setup;
  readonly view: View;
  /** Who is side by side. Nobody on a docs page, or in a story that pins its profile. */
  readonly compared: readonly Viewer[];
  readonly isStory: boolean;
  readonly globals: Globals;
  /** Whether the story sets a global, so that its control has no say. */
  readonly isPinned: (global: keyof GlobalsUpdate) => boolean;
  readonly update: (globals: GlobalsUpdate) => void;
}

/** `undefined` while the current page has no policy. */
export function useAddon(): Addon | undefined {
  const parameters = useParameter<RolecallParameters | undefined>(PARAMETER);
  const [globals, update, storyGlobals] = useGlobals();
  const isStory = useStorybookState().viewMode === 'story';
  const setup = useMemo(() => {
    try {
      return readSetup(parameters);
    } catch {
      // The story throws the same error, in the canvas. Here it would take all of Storybook down.
      return undefined;
    }
  }, [parameters]);
  if (!setup) return undefined;

  const view = resolveView(setup, globals, storyGlobals);
  return {
    setup,
    view,
    compared: isStory && !view.pinned ? comparedViewers(setup, globals) : [],
    isStory,
    globals,
    isPinned: (global) => view.pinned || storyGlobals[global] !== undefined,
    update,
  };
}
