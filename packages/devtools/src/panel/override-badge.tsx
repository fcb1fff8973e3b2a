import type { PermissionStore, Session } from '@rolecall/react/internal';
import type { ReactNode, RefObject } from 'react';
import { sessionLabel } from '../labels.ts';
import { Icon } from '../ui/icon.tsx';

interface OverrideBadgeProps {
  store: PermissionStore;
  override: Session;
  /** Takes the focus after a reset, which removes the button. */
  focusAfter: RefObject<HTMLElement | null>;
}

/** Says that an override is on, and resets it. */
export function OverrideBadge({ store, override, focusAfter }: OverrideBadgeProps): ReactNode {
  function reset(): void {
    focusAfter.current?.focus();
    store.setState({ override: undefined });
  }
  return (
    <span className="override">
      <span className="who">
        Viewing as <strong>{sessionLabel(store.policy, override)}</strong>
      </span>
      <button type="button" aria-label="Reset to the real user" onClick={reset}>
        <Icon name="reset" />
        Reset
      </button>
    </span>
  );
}
