// Mistakes that would leave `Can` or `Control` open without a sign. For development only.
import { mayBeDevelopment } from '@rolecall/core/internal';
import { READ_AS_DATA, watchForUnseenGates } from '../controls/unseen-gates.ts';
import { type Query, questionsIn } from './query.ts';
import { reportOnce } from './report-once.ts';
import type { Props } from './slot.ts';

// On import, since the gates that it looks for never render.
if (mayBeDevelopment && process.env.NODE_ENV !== 'production') watchForUnseenGates();

/** Call it in the gate's render. */
export function checkGate(query: Query, passed: Props | undefined): void {
  if (isOutsideObserver() && questionsIn(query).some(({ record }) => isObservable(record))) {
    reportOnce(
      'This gate cannot see changes to its MobX record. Use `observer(Can)` or `observer(Control)` in its place.',
      console.warn,
    );
  }
  // A parent that moves `value` to `data-value` has read it, and chooses by it while it is closed.
  if (passed && 'data-value' in passed && 'value' in passed && passed.value === undefined)
    reportOnce(READ_AS_DATA);
}

function isOutsideObserver(): boolean {
  const { __mobxGlobals: mobx } = globalThis as { __mobxGlobals?: { trackingDerivation: unknown } };
  return mobx?.trackingDerivation === null;
}

function isObservable(record: object | null | undefined): boolean {
  return Object.getOwnPropertySymbols(record ?? {}).some(
    (key) => key.description === 'mobx administration',
  );
}
