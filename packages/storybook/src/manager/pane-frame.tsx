import { isSame } from '@rolecall/core/internal';
import { type ReactNode, useEffect, useReducer, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import {
  RESET_STORY_ARGS,
  STORY_ARGS_UPDATED,
  STORY_PREPARED,
  STORY_THREW_EXCEPTION,
  UPDATE_GLOBALS,
  UPDATE_STORY_ARGS,
} from 'storybook/internal/core-events';
import { buildArgsParam } from 'storybook/internal/router';
import { useChannel, useGlobals, useStorybookApi } from 'storybook/manager-api';
import { EVENTS, type Globals, PANE_QUERY } from '../constants.ts';
import type { Viewer } from '../setup.ts';
import { viewAs } from '../updates.ts';
import { readEvent, send } from './pane-link.ts';

interface PaneFrameProps {
  storyId: string;
  viewer: Viewer;
  /** Told the pane's gates, as JSON text. It must stay the same function. */
  onGates: (viewer: string, gates: string) => void;
}

const SHELL =
  '<!doctype html><html lang="en" style="height:100%"><title>Pane</title><body style="height:100%;margin:0;overflow:hidden">';
const FILL = { display: 'block', width: '100%', height: '100%', border: 0 };

/**
 * A whole preview of its own, so that it shares no module, id or portal with another pane. A preview
 * posts its events to its parent, and the manager would take them for the real canvas's, so it sits
 * inside an empty frame that keeps them.
 */
export function PaneFrame({ storyId, viewer, onGates }: PaneFrameProps): ReactNode {
  const api = useStorybookApi();
  const [, , , userGlobals] = useGlobals();
  // Storybook changes a story's args in place, and renders nothing for it.
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useChannel({ [STORY_ARGS_UPDATED]: () => redraw() });
  const story = api.getCurrentStoryData();
  const { args = {}, initialArgs = {} } = story?.type === 'story' ? story : {};
  const frame = useRef<HTMLIFrameElement>(null);
  const [shell, setShell] = useState<Document | null>(null);
  const [loads, setLoads] = useState(0);

  // The accessibility addon checks the real canvas. In a pane nobody would read its results.
  const own: Globals = {
    ...viewAs(viewer),
    ...('a11y' in userGlobals && { a11y: { manual: true } }),
  };
  const [src] = useState(
    () =>
      api.getStoryHrefs(storyId, {
        refId: story?.refId,
        queryParams: { [PANE_QUERY]: 'true', globals: buildArgsParam({}, own) },
      }).previewHref,
  );

  useEffect(() => {
    function listen({ source, data }: MessageEvent): void {
      const event = source === frame.current?.contentWindow ? readEvent(data) : undefined;
      if (event?.type === STORY_PREPARED) setLoads((count) => count + 1);
      // A story that fails for one group has no gates there, and the rest are still compared.
      if (event?.type === STORY_THREW_EXCEPTION) onGates(viewer.name, '[]');
      if (event?.type === EVENTS.answers) onGates(viewer.name, String(event.args[0]));
    }
    const parent = shell?.defaultView;
    parent?.addEventListener('message', listen);
    return () => parent?.removeEventListener('message', listen);
  }, [shell, viewer.name, onGates]);

  // The toolbar and the controls reach a pane that is already open, without loading it again.
  const globals = useStable({ ...userGlobals, ...own });
  useEffect(() => {
    if (loads > 0) send(frame.current, UPDATE_GLOBALS, { globals });
  }, [loads, globals]);

  // Only changed args are sent: the manager's copies of functions and elements are not the real ones.
  const changed = Object.entries(args).filter(([name, value]) => !isSame(value, initialArgs[name]));
  const updatedArgs = useStable(Object.fromEntries(changed));
  const sent = useRef(Object.keys(updatedArgs));
  useEffect(() => {
    if (loads === 0) return;
    const names = Object.keys(updatedArgs);
    const argNames = sent.current.filter((name) => !names.includes(name));
    sent.current = names;
    if (argNames.length > 0) send(frame.current, RESET_STORY_ARGS, { storyId, argNames });
    if (names.length > 0) send(frame.current, UPDATE_STORY_ARGS, { storyId, updatedArgs });
  }, [loads, storyId, updatedArgs]);

  return (
    <>
      <iframe
        title={`Pane for ${viewer.label}`}
        srcDoc={SHELL}
        style={FILL}
        onLoad={(event) => setShell(event.currentTarget.contentDocument)}
      />
      {shell &&
        createPortal(
          <iframe ref={frame} title={`The story as ${viewer.label}`} src={src} style={FILL} />,
          shell.body,
        )}
    </>
  );
}

/** The same object for as long as its contents are the same. */
function useStable<Value>(value: Value): Value {
  const [kept, keep] = useState(value);
  if (kept === value || isSame(kept, value)) return kept;
  keep(value);
  return value;
}
