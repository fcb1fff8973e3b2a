import { BLANK_GLOBALS } from '../constants.ts';
import { IS_PANE, isolatePane } from './isolate-pane.ts';
import { withRolecall } from './with-rolecall.tsx';

/** What the addon adds to the preview. */
interface Annotations {
  decorators: (typeof withRolecall)[];
  initialGlobals: Record<string, unknown>;
}

// At import, so that it is done before the modules of the app read storage or the history.
if (IS_PANE) isolatePane(window);

/**
 * The addon, for a preview file that uses `definePreview`. Others need only the entry in `main`.
 *
 * @example
 * definePreview({ addons: [rolecall()], parameters: { rolecall: { policy } } })
 */
export function rolecallAddon(): Annotations {
  return { decorators: [withRolecall], initialGlobals: { ...BLANK_GLOBALS } };
}
