import type { KeyboardEvent, SyntheticEvent } from 'react';

/** Props that leave a control focusable but inert, and give the reason. */
export interface LockProps {
  readonly 'aria-disabled'?: true;
  readonly 'aria-description'?: string;
  readonly 'data-disabled'?: true;
  readonly title?: string;
  readonly onClickCapture?: (event: SyntheticEvent) => void;
  readonly onAuxClickCapture?: (event: SyntheticEvent) => void;
  readonly onDoubleClickCapture?: (event: SyntheticEvent) => void;
  readonly onPointerDownCapture?: (event: SyntheticEvent) => void;
  readonly onMouseDownCapture?: (event: SyntheticEvent) => void;
  readonly onKeyDownCapture?: (event: KeyboardEvent) => void;
  readonly onKeyUpCapture?: (event: KeyboardEvent) => void;
  readonly onBeforeInputCapture?: (event: SyntheticEvent) => void;
  readonly onPasteCapture?: (event: SyntheticEvent) => void;
  readonly onCutCapture?: (event: SyntheticEvent) => void;
  readonly onDropCapture?: (event: SyntheticEvent) => void;
  readonly onChangeCapture?: (event: SyntheticEvent) => void;
}

export function block(event?: SyntheticEvent): void {
  event?.preventDefault?.();
  event?.stopPropagation?.();
}

function blockKey(event: KeyboardEvent): void {
  const { key, target, ctrlKey, metaKey } = event;
  if (key === 'Tab' || key === 'Escape') return;
  // On a field most keys change the value. Elsewhere they move focus, as in a toolbar or a menu.
  const isField = (target as Element).matches(
    'input, select, textarea, [aria-haspopup], [role=slider]',
  );
  const isShortcut = (ctrlKey || metaKey) && !/^(Backspace|Delete|[zy])$/.test(key);
  if (key === 'Enter' || key === ' ' || (isField && !isShortcut && !/^F\d/.test(key))) block(event);
}

/** Events are stopped as they are captured, so neither the control nor a link or row around it acts. */
export function lockProps(reason: string): LockProps {
  return {
    'aria-disabled': true,
    'aria-description': reason,
    'data-disabled': true,
    title: reason,
    onClickCapture: block,
    onAuxClickCapture: block,
    onDoubleClickCapture: block,
    onPointerDownCapture: block,
    onMouseDownCapture: block,
    onKeyDownCapture: blockKey,
    onKeyUpCapture: blockKey,
    onBeforeInputCapture: block,
    onPasteCapture: block,
    onCutCapture: block,
    onDropCapture: block,
    onChangeCapture: block,
  };
}
