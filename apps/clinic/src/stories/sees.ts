import type { StoryContext, StoryObj } from '@storybook/react-vite';
import type { TotalAba } from 'rolecall/totalaba';
import { expect, waitFor } from 'storybook/test';

type Canvas = StoryContext['canvas'];

const BEYOND_GROUP = ['Persona', 'Status', 'Profile', 'Settings', 'Permissions'];

/**
 * A play function that checks what the current group sees. It has nothing to check once the toolbar
 * has gone beyond a plain group.
 */
export function sees<Seen>(
  look: (canvas: Canvas) => Seen,
  expected: Partial<Record<TotalAba['group'], Seen>> & { others: Seen },
): NonNullable<StoryObj['play']> {
  return async ({ canvas, globals, storyGlobals }) => {
    const isSet = (name: string): boolean => !!globals[name] && !(name in storyGlobals);
    if (BEYOND_GROUP.some((part) => isSet(`rolecall${part}`))) return;
    const group = (globals.rolecallGroup || 'administrator') as TotalAba['group'];
    const seen = expected[group] ?? expected.others;
    await waitFor(() => expect(look(canvas)).toEqual(seen));
  };
}

/** Which of these buttons and links are there, and can be used. */
export function usable(...names: string[]): (canvas: Canvas) => string[] {
  return (canvas) =>
    names.filter((name) =>
      [
        ...canvas.queryAllByRole('button', { name }),
        ...canvas.queryAllByRole('link', { name }),
      ].some((control) => !control.matches(':disabled, [aria-disabled=true]')),
    );
}

/** The title of the screen. */
export function title(canvas: Canvas): string | null {
  return canvas.getByRole('heading', { level: 1 }).textContent;
}
