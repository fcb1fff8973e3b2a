// A kit may drop props that it does not know, overwrite them, or put them on a wrapper. So the DOM is
// locked too, by listeners on the window, which hear an event before any handler of React's.
import {
  blockActivationKey,
  blockChoosingKey,
  blockShortcutKey,
  type Guard,
  nativeGuards,
  noteValue,
  triggerAt,
} from './guards.ts';
import { referredTo, SELECTS } from './roles.ts';

export type Undo = () => void;

const FOCUSABLE =
  'a[href], button, input:not([type=hidden]), select, textarea, [tabindex], [contenteditable]';
/** A phone's keyboard, dictation and autofill type with no event to cancel. */
const TYPED_IN =
  'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file], [type=hidden])';

const CONTROL_GUARDS = /* @__PURE__ */ nativeGuards();

interface Lock {
  readonly guards: Readonly<Record<string, Guard>>;
  readonly isDisabledItem: boolean;
}

/** Gates may be nested, so an element may have several. */
const locks = new WeakMap<EventTarget, Set<Lock>>();
const listening = new WeakSet<EventTarget>();

/** The element itself, if it matches, and those within it that do. */
export function matching(element: Element, selector: string): Element[] {
  const within = [...element.querySelectorAll(selector)];
  return element.matches(selector) ? [element, ...within] : within;
}

/**
 * Guards an element's events, and has whatever takes focus in it give the reason. An item that its
 * kit has disabled is left the keys that move on from it.
 */
export function lockElement(element: Element, reason: string, isDisabledItem = false): Undo[] {
  const itemKeys = isDisabledItem && { keydown: blockActivationKey, keyup: blockActivationKey };
  const lock = { guards: { ...CONTROL_GUARDS, ...itemKeys }, isDisabledItem };
  locks.set(element, (locks.get(element) ?? new Set<Lock>()).add(lock));
  listenAround(element);

  const controls = matching(element, FOCUSABLE);
  for (const control of controls) noteValue(control);
  return [
    () => locks.get(element)?.delete(lock),
    ...setAttributes(element, { title: reason, 'data-disabled': true, 'data-locked': true }),
    ...controls.flatMap((control) =>
      setAttributes(control, { 'aria-disabled': true, 'aria-description': reason }),
    ),
    ...matching(element, TYPED_IN).flatMap((field) => setAttributes(field, { readonly: '' })),
  ];
}

function listenAround(element: Element): void {
  const root = element.getRootNode();
  // Some events never leave a shadow root.
  for (const target of [element.ownerDocument.defaultView, root instanceof ShadowRoot && root]) {
    if (!target || listening.has(target)) continue;
    listening.add(target);
    for (const type in CONTROL_GUARDS) target.addEventListener(type, guard, true);
    target.addEventListener('keydown', guardFromAfar, true);
    for (const type of ['mouseout', 'pointerout']) target.addEventListener(type, divertHover, true);
  }
}

function guard(event: Event): void {
  const path = event.composedPath() as Element[];
  for (const element of path) {
    for (const { guards } of locks.get(element) ?? []) {
      guards[event.type]?.(event, path[0] as Element, element);
    }
  }
}

/** A parent may choose an item that never has the focus, so the keys that do it are heard elsewhere. */
function guardFromAfar(event: Event): void {
  const [focused] = event.composedPath();
  if (!isElement(focused)) return;
  const [item] = referredTo(focused, 'aria-activedescendant');
  if (item && lockedAround(item)) blockChoosingKey(event as KeyboardEvent, focused, item);
  else if (isClosedOverLockedOption(focused)) blockShortcutKey(event as KeyboardEvent, focused);
}

/** Whether this is a closed select with a locked option that its kit does not know to pass over. */
function isClosedOverLockedOption(select: Element): boolean {
  if (!select.matches(SELECTS) || select.matches('input, [aria-expanded=true]')) return false;
  return referredTo(select, 'aria-controls')
    .flatMap((list) => matching(list, '[data-locked]'))
    .some((option) => [...(locks.get(option) ?? [])].some((lock) => !lock.isDisabledItem));
}

function isElement(target: EventTarget | null | undefined): target is Element {
  return typeof (target as Partial<Element> | null | undefined)?.matches === 'function';
}

/**
 * React makes `onMouseEnter` from the event that leaves the element before. One that leads into a
 * locked trigger is therefore replaced by one that leads only as far as the trigger's parent.
 */
function divertHover(event: Event): void {
  const { type, target, relatedTarget, pointerType } = event as PointerEvent;
  const locked = isElement(relatedTarget) && lockedAround(relatedTarget);
  const trigger = locked && triggerAt(relatedTarget, locked);
  if (!trigger || trigger.contains(target as Node)) return;
  event.stopPropagation();
  const init = { bubbles: true, pointerType, relatedTarget: trigger.parentNode };
  target?.dispatchEvent(new (event.constructor as typeof PointerEvent)(type, init));
}

function lockedAround(target: Element): Element | null {
  for (let element: Element | null = target; element; element = element.parentElement) {
    if (locks.get(element)?.size) return element;
  }
  return null;
}

/** What the app, the kit or another lock has set is left alone. */
function setAttributes(element: Element, attributes: object): Undo[] {
  return Object.entries(attributes).flatMap(([name, value]) => {
    const before = element.getAttribute(name);
    if (before !== null && before !== 'false') return [];
    element.setAttribute(name, String(value));
    return () => (before ? element.setAttribute(name, before) : element.removeAttribute(name));
  });
}
