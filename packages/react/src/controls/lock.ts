import type { KeyboardEvent, SyntheticEvent } from 'react';
import type { Decision } from 'rolecall';
import { GUARDS, type Guard } from './guards.ts';

/** Props that leave a control focusable but inert, and give the reason. */
export interface LockProps {
  readonly 'aria-disabled'?: true;
  readonly 'aria-description'?: string;
  readonly 'data-disabled'?: true;
  /** Tells a lock from any other way of being disabled. */
  readonly 'data-locked'?: true;
  readonly title?: string;
  readonly onClickCapture?: (event: SyntheticEvent) => void;
  readonly onAuxClickCapture?: (event: SyntheticEvent) => void;
  readonly onDoubleClickCapture?: (event: SyntheticEvent) => void;
  readonly onContextMenuCapture?: (event: SyntheticEvent) => void;
  readonly onPointerDownCapture?: (event: SyntheticEvent) => void;
  readonly onMouseDownCapture?: (event: SyntheticEvent) => void;
  readonly onTouchStartCapture?: (event: SyntheticEvent) => void;
  readonly onPointerMoveCapture?: (event: SyntheticEvent) => void;
  readonly onMouseMoveCapture?: (event: SyntheticEvent) => void;
  readonly onKeyDownCapture?: (event: KeyboardEvent) => void;
  readonly onKeyUpCapture?: (event: KeyboardEvent) => void;
  readonly onBeforeInputCapture?: (event: SyntheticEvent) => void;
  readonly onPasteCapture?: (event: SyntheticEvent) => void;
  readonly onCutCapture?: (event: SyntheticEvent) => void;
  readonly onDragStartCapture?: (event: SyntheticEvent) => void;
  readonly onDropCapture?: (event: SyntheticEvent) => void;
  readonly onSubmitCapture?: (event: SyntheticEvent) => void;
  readonly onFocusCapture?: (event: SyntheticEvent) => void;
  readonly onChangeCapture?: (event: SyntheticEvent) => void;
}

/** The props that disable a control if a decision, such as that of `form.check`, is a denial. */
export function controlProps(decision: Pick<Decision, 'allowed' | 'reason'>): LockProps {
  return decision.allowed ? {} : lockProps(decision.reason);
}

/** Events are stopped as they are captured, so neither the control nor a link or row around it acts. */
export function lockProps(reason: string): LockProps {
  const guards = Object.entries<Guard>(GUARDS).map(([name, guard]) => [
    `on${name}Capture`,
    (event: SyntheticEvent) => guard(event, event.target as Element, event.currentTarget),
  ]);
  return {
    ...reasonAttributes(reason),
    'aria-disabled': true,
    'data-disabled': true,
    ...Object.fromEntries(guards),
  };
}

export function reasonAttributes(reason: string): LockProps {
  return { 'aria-description': reason, 'data-locked': true, title: reason };
}
