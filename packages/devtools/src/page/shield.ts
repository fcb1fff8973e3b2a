/** Sees each key that is pressed, anywhere. It returns `true` to keep the key from everyone else. */
export type KeyHandler = (event: KeyboardEvent) => boolean;

const KEYS = ['keydown', 'keyup', 'keypress'];
const PRESSES = ['pointerdown', 'mousedown', 'touchstart'];
const RELEASES = ['pointerup', 'mouseup', 'touchend'];
const OTHERS = ['click', 'auxclick', 'dblclick', 'contextmenu', 'copy', 'cut', 'paste'];
/** Apps seldom capture these, so it is enough that they do not bubble out. */
const BUBBLING = ['beforeinput', 'input', 'focusin', 'focusout', 'wheel', 'touchmove', 'select'];
/** The events that the panel is given, and what it reads of each. */
const COPIED: Partial<Record<string, string[]>> = {
  click: [],
  keydown: ['key', 'isComposing'],
  pointerdown: ['pointerId', 'x', 'y'],
};

/**
 * Keeps the panel's events from the app, whose shortcuts and "click outside" listeners often capture
 * on the window. So an event is stopped there, which leaves its default action alone, and the panel
 * is given a copy that cannot leave the shadow root. Only an earlier listener on the window sees it.
 */
export function raiseShield(shadow: ShadowRoot, keyHandlers: ReadonlySet<KeyHandler>): () => void {
  let pressedInside = false;

  function intercept(event: Event): void {
    const { type } = event;
    if (type === 'keydown' && [...keyHandlers].some((handle) => handle(event as KeyboardEvent))) {
      event.preventDefault();
      event.stopImmediatePropagation();
      return;
    }
    // Not `target`, which is the outermost host when the panel is in a modal of a shadow root.
    const inside = event.composedPath().includes(shadow.host);
    if (PRESSES.includes(type)) pressedInside = inside;
    // The app must hear the end of a drag that it started.
    if (!inside || (RELEASES.includes(type) && !pressedInside)) return;
    event.stopImmediatePropagation();
    const copy = copyOf(event);
    if (copy && event.composedPath()[0]?.dispatchEvent(copy) === false) event.preventDefault();
  }

  const stop = (event: Event): void => event.stopPropagation();
  const captured = [...KEYS, ...PRESSES, ...RELEASES, ...OTHERS];
  for (const type of captured) window.addEventListener(type, intercept, true);
  for (const type of BUBBLING) shadow.addEventListener(type, stop, { passive: true });
  return () => {
    for (const type of captured) window.removeEventListener(type, intercept, true);
  };
}

/**
 * A copy of the kinds of event that the panel listens for. It is a plain `Event`: a `MouseEvent` would
 * tick a checkbox a second time, and Firefox lets any `KeyboardEvent` out of a shadow root.
 */
function copyOf(event: Event): Event | undefined {
  const details = COPIED[event.type]?.map((name) => [name, Reflect.get(event, name)]);
  const copy = details && new Event(event.type, { bubbles: true, cancelable: true });
  return copy && Object.assign(copy, Object.fromEntries(details));
}
