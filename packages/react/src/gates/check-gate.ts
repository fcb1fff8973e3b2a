// Mistakes that would leave `Can` or `Control` open without a sign. For development only.
import { type Query, questionsIn } from './query.ts';
import { reportOnce } from './report-once.ts';
import type { Props } from './slot.ts';

/** Call it in the gate's render. */
export function checkGate(query: Query, allowed: boolean, passed: Props | undefined): void {
  if (isOutsideObserver() && questionsIn(query).some(({ record }) => isObservable(record))) {
    reportOnce(
      'This gate cannot see changes to its MobX record. Use `observer(Can)` or `observer(Control)` in its place.',
      console.warn,
    );
  }
  // MUI's `Select` copies an item's value here. While closed, it picks an item by its first letter.
  if (!allowed && passed?.['data-value'] !== undefined && !passed.disabled) {
    reportOnce(
      'This gate’s parent can choose the denied option without drawing it. Use `useCan`, and set `disabled` on the option.',
    );
  }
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
