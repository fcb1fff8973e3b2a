import { isSameJson } from '@rolecall/core/internal';
import { type ReactNode, useEffect, useReducer, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import {
  PLAY_FUNCTION_THREW_EXCEPTION,
  RESET_STORY_ARGS,
  STORY_ARGS_UPDATED,
  STORY_FINISHED,
  STORY_PREPARED,
  STORY_THREW_EXCEPTION,
  UPDATE_GLOBALS,
  UPDATE_STORY_ARGS,
} from 'storybook/internal/core-events';
import { buildArgsParam } from 'storybook/internal/router';
import { useChannel, useGlobals, useStorybookApi } from 'storybook/manager-api';
import type { MarkRequest, PaneMessage } from '../../compare/messages.ts';
import { EVENTS, type Globals, PANE_QUERY } from '../../constants.ts';
import type { Viewer } from '../../setup.ts';
import { viewAs } from '../../updates.ts';
import { FILL, messageOf, readEvent, SHELL, send, withoutAudits } from '../pane-link.ts';
import { useShared } from '../shared.ts';
import { storyHrefs } from '../story-hrefs.ts';
import { pointed, revealed } from './state.ts';

/** What is known of a pane. It has finished once its play function has. */
export interface PaneState {
  readonly report?: PaneMessage;
  readonly hasFinished?: boolean;
}

interface PaneFrameProps extends Pick<MarkRequest, 'baseline' | 'zoom'> {
  storyId: string;
  viewer: Viewer;
  /** It must stay the same function. */
  onChange: (viewer: string, change: PaneState) => void;
}

/** A whole preview of its own, so that it shares no module, id or portal with another pane. */
export function PaneFrame(props: PaneFrameProps): ReactNode {
  const { storyId, viewer, baseline, zoom, onChange } = props;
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
  // A pane listens only while its story is mounted, and a report shows that it is.
  const [reports, setReports] = useState(0);

  const own: Globals = { ...viewAs(viewer), ...withoutAudits(userGlobals) };
  const [src] = useState(
    () =>
      storyHrefs(api, storyId, {
        refId: story?.refId,
        queryParams: { [PANE_QUERY]: 'compare', globals: buildArgsParam({}, own) },
      }).previewHref,
  );

  useEffect(() => {
    // A play function that fails leaves the story standing, so it can still be compared.
    let hasPlayFailed = false;
    function listen({ source, data }: MessageEvent): void {
      const event = source === frame.current?.contentWindow ? readEvent(data) : undefined;
      if (event?.type === STORY_PREPARED) setLoads((count) => count + 1);
      if (event?.type === PLAY_FUNCTION_THREW_EXCEPTION) hasPlayFailed = true;
      if (event?.type === STORY_THREW_EXCEPTION && !hasPlayFailed) {
        const failure = messageOf(event);
        onChange(viewer.name, { report: { gates: [], texts: [], failure, look: failure } });
      }
      if (event?.type === STORY_FINISHED) {
        hasPlayFailed = false;
        onChange(viewer.name, { hasFinished: true });
      }
      if (event?.type === EVENTS.report) {
        setReports((count) => count + 1);
        onChange(viewer.name, { report: JSON.parse(String(event.args[0])) });
      }
    }
    const parent = shell?.defaultView;
    parent?.addEventListener('message', listen);
    return () => parent?.removeEventListener('message', listen);
  }, [shell, viewer.name, onChange]);

  const keys = useShared(pointed);
  const marks = JSON.stringify({ baseline, zoom, pointed: keys } satisfies MarkRequest);
  useEffect(() => {
    if (reports > 0) send(frame.current, EVENTS.mark, marks);
  }, [reports, marks]);
  useEffect(
    () =>
      revealed.subscribe(() => send(frame.current, EVENTS.reveal, JSON.stringify(revealed.get()))),
    [],
  );

  // The toolbar and the controls reach a pane that is already open, without loading it again.
  const globals = useStable({ ...userGlobals, ...own });
  useEffect(() => {
    if (loads > 0) send(frame.current, UPDATE_GLOBALS, { globals });
  }, [loads, globals]);

  // Only changed args are sent: the manager's copies of functions and elements are not the real ones.
  const changed = Object.entries(args).filter(
    ([name, value]) => !isSameJson(value, initialArgs[name]),
  );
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
  if (kept === value || isSameJson(kept, value)) return kept;
  keep(value);
  return value;
}
