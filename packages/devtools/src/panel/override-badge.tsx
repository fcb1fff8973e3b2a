import type { PermissionStore, Session } from '@rolecall/react/internal';
import type { ReactNode, RefObject } from 'react';
import { sessionLabel } from '../labels.ts';
import type { ScopeLabels } from '../persona.ts';
import { Icon } from '../ui/icon.tsx';

interface OverrideBadgeProps {
  store: PermissionStore;
  override: Session;
  scopeLabels: ScopeLabels | undefined;
  /** Takes the focus after a reset, which removes the button. */
  focusAfter: RefObject<HTMLElement | null>;
}

/** Says that an override is on, and resets it. */
export function OverrideBadge(props: OverrideBadgeProps): ReactNode {
  const { store, override, scopeLabels, focusAfter } = props;
  const label = sessionLabel(store.policy, override, scopeLabels);
  function reset(): void {
    focusAfter.current?.focus();
    store.setState({ override: undefined });
  }
  return (
    <span className="override">
      <span className="who" title={label}>
        Viewing as <strong>{label}</strong>
      </span>
      <button type="button" aria-label="Reset to the real user" onClick={reset}>
        <Icon name="reset" />
        Reset
      </button>
    </span>
  );
}
