import type { KeyboardEvent, SyntheticEvent } from 'react';
import type { Decision } from 'rolecall';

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
  readonly onFocusCapture?: (event: SyntheticEvent) => void;
  readonly onChangeCapture?: (event: SyntheticEvent) => void;
}

export function block(event?: SyntheticEvent): void {
  event?.preventDefault?.();
  event?.stopPropagation?.();
}

const FIELDS = 'input, select, textarea, [aria-haspopup], [role=slider], [role=radio]';
const PLAIN_TEXT =
  ':is(textarea, input:not([type]), [type=text], [type=email], [type=tel]):not([role], [aria-haspopup])';

function blockKey(event: KeyboardEvent): void {
  const { key, ctrlKey, metaKey } = event;
  const target = event.target as Element;
  // On a field most keys change the value. Elsewhere they move focus, as in a toolbar or a menu.
  const isHarmless =
    !target.matches(FIELDS) ||
    /^(Tab|Escape|F\d+)$/.test(key) ||
    (/^(Arrow|Home|End)/.test(key)
      ? target.matches(PLAIN_TEXT)
      : (ctrlKey || metaKey) && /^[a-x]$/.test(key));
  if (key === 'Enter' || key === ' ' || !isHarmless) block(event);
}

/** A press may focus the control and select its text, but not open a list or move a slider. */
function blockPress(event: SyntheticEvent): void {
  event.stopPropagation();
  noteSelection(event);
  if ((event.target as Element).closest('select, [type=range], [type=number]'))
    event.preventDefault();
}

// A phone's picker or a screen reader can change a select with no event to cancel, so it is put back.
const selections = new WeakMap<EventTarget, boolean[]>();

function noteSelection({ target }: SyntheticEvent): void {
  const options = (target as Element).querySelectorAll('option');
  selections.set(
    target,
    Array.from(options, (option) => option.selected),
  );
}

function blockChange(event: SyntheticEvent): void {
  block(event);
  const select = event.target as HTMLSelectElement;
  selections.get(select)?.forEach((selected, index) => {
    Object.assign(select.options[index] ?? {}, { selected });
  });
}

/** The props that disable a control if a decision, such as that of `form.check`, is a denial. */
export function controlProps(decision: Pick<Decision, 'allowed' | 'reason'>): LockProps {
  return decision.allowed ? {} : lockProps(decision.reason);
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
    onPointerDownCapture: blockPress,
    onMouseDownCapture: blockPress,
    onKeyDownCapture: blockKey,
    onKeyUpCapture: blockKey,
    onBeforeInputCapture: block,
    onPasteCapture: block,
    onCutCapture: block,
    onDropCapture: block,
    onFocusCapture: noteSelection,
    onChangeCapture: blockChange,
  };
}
