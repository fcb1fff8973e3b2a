// What a locked control does with each event. The same guards serve as React's props and as listeners.
import type { SyntheticEvent } from 'react';
import { GROUPS, ITEMS, TRIGGERS } from './roles.ts';

type AnyEvent = Event | SyntheticEvent;

/** `target` is where the event happened: the `locked` element, or one within it. */
export type Guard = (event: AnyEvent, target: Element, locked: Element) => void;

const FIELDS =
  'input, select, textarea, [contenteditable], [aria-haspopup=listbox], [role=combobox], [role=slider], [role=spinbutton], [role=radio]';
const PLAIN_TEXT =
  ':is(textarea, input:not([type]), [type=text], [type=email], [type=tel]):not([role], [aria-haspopup], [aria-roledescription])';

/** Keeps an event from the app's handlers, and leaves the browser's own response. */
function stop(event: AnyEvent): void {
  event.stopPropagation();
}

function block(event: AnyEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

const ACTIVATION_KEYS = ['Enter', ' ', 'Delete', 'Backspace'];

/** Whether this is the arrow key that opens what `control` is the trigger of. The others move on. */
function opens(key: string, control: Element): boolean {
  if (!control.matches(TRIGGERS) || control.matches('[role=treeitem], [role=tab]')) return false;
  if (!control.matches('[role=menu] *')) return key === 'ArrowDown' || key === 'ArrowUp';
  return key === (control.closest('[dir=rtl]') ? 'ArrowLeft' : 'ArrowRight');
}

export function blockActivationKey(event: AnyEvent, target: Element): void {
  const { key } = event as KeyboardEvent;
  if (ACTIVATION_KEYS.includes(key) || opens(key, target)) block(event);
}

/** On a field most keys change the value. Elsewhere they move focus, as in a toolbar or a menu. */
function blockKey(event: AnyEvent, target: Element, locked: Element): void {
  const isField = target.matches(FIELDS) || locked.contains(target.closest(GROUPS));
  if (isField && !onlyLooks(event as KeyboardEvent, target)) block(event);
  else blockActivationKey(event, target);
}

/** For a list or an input that keeps the focus while a locked item is highlighted. */
export function blockChoosingKey(event: KeyboardEvent, focused: Element, item: Element): void {
  const { key } = event;
  const isTyped = key === ' ' && focused.matches('input, textarea');
  if (key === 'Enter' || (key === ' ' && !isTyped) || opens(key, item)) block(event);
  // A combobox may take the highlighted option as the focus leaves.
  else if (key === 'Tab' && item.matches('[role=option]')) stop(event);
}

/** For a closed select, which would choose by first letter or by arrow. It can still be opened. */
export function blockShortcutKey(event: KeyboardEvent, select: Element): void {
  const { key } = event;
  if (!['Enter', ' '].includes(key) && !opens(key, select) && !onlyLooks(event, select))
    block(event);
}

/** Whether a key leaves a field, moves its caret or is the browser's, such as Ctrl+C. */
function onlyLooks({ key, ctrlKey, metaKey }: KeyboardEvent, field: Element): boolean {
  if (/^(Tab|Escape|F\d+)$/.test(key)) return true;
  if (/^(Arrow|Home|End)/.test(key)) return field.matches(PLAIN_TEXT);
  // Y and Z redo and undo.
  return (ctrlKey || metaKey) && /^[a-x]$/.test(key);
}

/** A press may focus the control and select its text, but not open a list or move a slider. */
function blockPress(event: AnyEvent, target: Element): void {
  stop(event);
  noteValue(target);
  if (target.closest('select, [type=range], [type=number]')) event.preventDefault();
}

/** A list may choose the item that a press ends on. Elsewhere that is a drag's end, which must be heard. */
function stopRelease(event: AnyEvent, target: Element): void {
  if (target.closest(ITEMS)) stop(event);
}

/** A number field may step with the wheel. The page still scrolls. */
function stopWheel(event: AnyEvent, target: Element): void {
  if (target.matches(FIELDS)) stop(event);
}

/** The locked element, or the part of it around `target`, that opens a menu or the like. */
export function triggerAt(target: Element, locked: Element): Element | null {
  const trigger = target.closest(TRIGGERS);
  return locked.contains(trigger) ? trigger : null;
}

/** Hovering may show a tooltip, but not open a menu. */
function stopHover(event: AnyEvent, target: Element, locked: Element): void {
  if (triggerAt(target, locked)) stop(event);
}

/** A kit must hear of focus to draw its ring, but a combobox would open. Its caret shows the focus. */
function guardFocus(event: AnyEvent, target: Element): void {
  noteValue(target);
  if (target.matches(`input:is(${TRIGGERS})`)) stop(event);
}

// A touch or a screen reader can change a select or a slider with no event to cancel, so it is put back.
const restorers = new WeakMap<Element, () => void>();

export function noteValue(field: Element): void {
  if (field.matches('select')) {
    const options = [...field.querySelectorAll('option')];
    const selected = options.filter((option) => option.selected);
    restorers.set(field, () => {
      for (const option of options) option.selected = selected.includes(option);
    });
  } else if (field.matches('[type=range]')) {
    const { value } = field as HTMLInputElement;
    restorers.set(field, () => Object.assign(field, { value }));
  }
}

function undoChange(event: AnyEvent, target: Element): void {
  const restore = restorers.get(target);
  restore?.();
  // React puts a controlled field back by itself, but only if the browser's event reaches it.
  if (restore || 'nativeEvent' in event) stop(event);
}

/** The events that have a prop in `LockProps`, by React's names for them. */
export const GUARDS = {
  Click: block,
  AuxClick: block,
  DoubleClick: block,
  ContextMenu: stop,
  PointerDown: blockPress,
  MouseDown: blockPress,
  TouchStart: stop,
  PointerMove: stopHover,
  MouseMove: stopHover,
  KeyDown: blockKey,
  KeyUp: blockKey,
  BeforeInput: block,
  Paste: block,
  Cut: block,
  DragStart: block,
  Drop: block,
  Submit: block,
  Focus: guardFocus,
  Change: undoChange,
} satisfies Record<string, Guard>;

/** Every guard, by the browser's name for its event. */
export function nativeGuards(): Record<string, Guard> {
  const { DoubleClick, Focus, ...others } = GUARDS;
  return {
    ...Object.fromEntries(
      Object.entries(others).map(([name, guard]) => [name.toLowerCase(), guard]),
    ),
    dblclick: DoubleClick,
    focusin: Focus,
    input: undoChange,
    mouseup: stopRelease,
    pointerup: stopRelease,
    wheel: stopWheel,
    mouseover: stopHover,
    pointerover: stopHover,
    mouseenter: stopHover,
    pointerenter: stopHover,
  };
}
