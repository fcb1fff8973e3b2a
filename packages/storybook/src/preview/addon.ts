import { BLANK_GLOBALS } from '../constants.ts';
import { isolatePane, PANE_ROLE } from './isolate-pane.ts';
import { serveOverview } from './overview-reporter.ts';
import { withRolecall } from './with-rolecall.tsx';

/** What the addon adds to the preview. */
interface Annotations {
  decorators: (typeof withRolecall)[];
  initialGlobals: Record<string, unknown>;
}

// At import, so that it is done before the modules of the app read storage or the history.
if (PANE_ROLE) isolatePane(window);
if (PANE_ROLE === 'overview') serveOverview();

/**
 * The addon, for a preview file that uses `definePreview`. Others need only the entry in `main`.
 *
 * @example
 * definePreview({ addons: [rolecall()], parameters: { rolecall: { policy } } })
 */
export function rolecallAddon(): Annotations {
  return { decorators: [withRolecall], initialGlobals: { ...BLANK_GLOBALS } };
}
