// Mistakes that would leave `Can` or `Control` open without a sign. For development only.
import { mayBeDevelopment } from '@rolecall/core/internal';
import { READ_AS_DATA, watchForUnseenGates } from '../controls/unseen-gates.ts';
import { reportOnce } from './report-once.ts';
import type { Props } from './slot.ts';

// On import, since the gates that it looks for never render.
if (mayBeDevelopment && process.env.NODE_ENV !== 'production') watchForUnseenGates();

/** Call it in the gate's render. */
export function checkGate(passed: Props | undefined): void {
  // A parent that moves `value` to `data-value` has read it, and chooses by it while it is closed.
  if (passed && 'data-value' in passed && 'value' in passed && passed.value === undefined)
    reportOnce(READ_AS_DATA);
}
