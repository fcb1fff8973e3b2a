// Shows stories in a preview that nobody sees, one after another, and asks each what it holds.
import {
  FORCE_REMOUNT,
  PLAY_FUNCTION_THREW_EXCEPTION,
  SET_CURRENT_STORY,
  STORY_ERRORED,
  STORY_FINISHED,
  STORY_MISSING,
  STORY_THREW_EXCEPTION,
  UPDATE_GLOBALS,
} from 'storybook/internal/core-events';
import { EVENTS, type Globals } from '../../constants.ts';
import type { Visit, VisitRequest } from '../../overview/visit.ts';
import { FILL, messageOf, type PaneEvent, readEvent, SHELL, send } from '../pane-link.ts';

/** Long enough for a dev server to compile a story. */
const PATIENCE_SECONDS = 45;

/** In the window and as large as a laptop's, since browsers slow down a frame that is out of sight. */
const UNSEEN =
  'position:fixed;top:0;left:0;z-index:-1;width:1280px;height:800px;opacity:0;pointer-events:none';

interface VisitorOptions {
  hrefOf: (storyId: string, globals: Globals) => string;
  /** A play function needs the focus to type. Other frames are kept from taking it. */
  mayFocus: boolean;
  signal: AbortSignal;
}

export interface Visitor {
  visit(storyId: string, globals: Globals, request: VisitRequest): Promise<Visit>;
  close(): void;
}

export function createVisitor({ hrefOf, mayFocus, signal }: VisitorOptions): Visitor {
  let shell: HTMLIFrameElement | undefined;
  let frame: HTMLIFrameElement | null = null;
  let shown: string | undefined;
  let lastFocused: Element | null = null;
  const leaving = (event: FocusEvent): void => {
    lastFocused = event.target as Element;
  };

  /** The events from now until one of the types that end the wait. `undefined` if none comes. */
  function eventsUntil(...ends: string[]): Promise<PaneEvent[] | undefined> {
    const over = new AbortController();
    const events: PaneEvent[] = [];
    return new Promise((resolve) => {
      const timer = setTimeout(finish, PATIENCE_SECONDS * 1000);
      function finish(result?: PaneEvent[]): void {
        clearTimeout(timer);
        over.abort();
        resolve(result);
      }
      function listen({ source, data }: MessageEvent): void {
        const event = source === frame?.contentWindow ? readEvent(data) : undefined;
        if (event) events.push(event);
        if (event && ends.includes(event.type)) finish(events);
      }
      shell?.contentWindow?.addEventListener('message', listen, { signal: over.signal });
      signal.addEventListener('abort', () => finish(), { signal: over.signal });
      if (signal.aborted) finish();
    });
  }
  const rendering = (): ReturnType<typeof eventsUntil> =>
    eventsUntil(STORY_FINISHED, STORY_MISSING);

  async function open(href: string): Promise<void> {
    const outer = document.createElement('iframe');
    Object.assign(outer, { srcdoc: SHELL, title: 'Overview', tabIndex: -1, inert: !mayFocus });
    outer.ariaHidden = 'true';
    outer.style.cssText = UNSEEN;
    shell = outer;
    document.addEventListener('focusout', leaving);
    await new Promise((resolve) => {
      outer.addEventListener('load', resolve);
      document.body.append(outer);
    });
    frame = Object.assign(document.createElement('iframe'), { src: href });
    Object.assign(frame.style, FILL);
    outer.contentDocument?.body.append(frame);
  }

  /** Mounts the story afresh, so that its play function runs as this viewer. */
  async function show(storyId: string, globals: Globals): ReturnType<typeof rendering> {
    if (!frame) {
      await open(hrefOf(storyId, globals));
    } else {
      send(frame, UPDATE_GLOBALS, { globals });
      if (!(await rendering())) {
        // The last story is at fault, and this one must not be blamed for it.
        close();
        return signal.aborted ? undefined : show(storyId, globals);
      }
      send(frame, storyId === shown ? FORCE_REMOUNT : SET_CURRENT_STORY, {
        storyId,
        viewMode: 'story',
      });
    }
    shown = storyId;
    return rendering();
  }

  async function read(storyId: string, globals: Globals, request: VisitRequest): Promise<Visit> {
    const stuck: Visit = {
      kind: 'stuck',
      message: `it did not finish in ${PATIENCE_SECONDS} seconds.`,
    };
    const events = await show(storyId, globals);
    if (!events) return stuck;
    if (events.at(-1)?.type === STORY_MISSING)
      return { kind: 'failed', message: 'Its file did not load.' };
    send(frame, EVENTS.visit, JSON.stringify(request));
    const later = await eventsUntil(EVENTS.visited);
    if (!later) return stuck;

    const find = (...types: string[]): PaneEvent | undefined =>
      [...events, ...later].find(({ type }) => types.includes(type));
    const visit = JSON.parse(String(later.at(-1)?.args[0])) as Visit;
    const played = find(PLAY_FUNCTION_THREW_EXCEPTION);
    if (played && visit.kind === 'seen') return { ...visit, playFailure: messageOf(played) };
    const thrown = find(STORY_THREW_EXCEPTION, STORY_ERRORED);
    return thrown ? { kind: 'failed', message: messageOf(thrown) } : visit;
  }

  function returnFocus(): void {
    const hasTakenIt = shell !== undefined && document.activeElement === shell;
    if (hasTakenIt && lastFocused instanceof HTMLElement)
      lastFocused.focus({ preventScroll: true });
  }

  function close(): void {
    returnFocus();
    document.removeEventListener('focusout', leaving);
    shell?.remove();
    shell = undefined;
    frame = null;
  }

  return {
    async visit(storyId, globals, request) {
      const visit = await read(storyId, globals, request);
      returnFocus();
      // What a broken story leaves behind must not fail the next one.
      if (visit.kind === 'failed' || visit.kind === 'stuck') close();
      return visit;
    },
    close,
  };
}
