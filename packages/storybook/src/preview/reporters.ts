'use client';

import { elementsOfRow, gateRows } from '@rolecall/devtools/internal';
import {
  listGates,
  type PermissionStore,
  sessionOf,
  usePermissionStore,
  watchGates,
} from '@rolecall/react/internal';
import { useEffect } from 'react';
import { addons } from 'storybook/preview-api';
import { answersTo } from '../answers.ts';
import { EVENTS } from '../constants.ts';

const THROTTLE_MS = 100;
const OUTLINE = { outline: '2px solid #5243d6', outlineOffset: '1px' };

/** Calls `report` soon, and after each burst of changes to the gates. */
function watch(store: PermissionStore, report: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function schedule(): void {
    timer ??= setTimeout(() => {
      timer = undefined;
      report();
    }, THROTTLE_MS);
  }
  const stop = watchGates(store, schedule);
  schedule();
  return () => {
    stop();
    clearTimeout(timer);
  };
}

/** Tells the compare view how a pane's gates answer. */
export function PaneReporter(): null {
  const store = usePermissionStore();
  useEffect(
    () =>
      watch(store, () => {
        const questions = listGates(store).flatMap((gate) => gate.questions);
        const answers = answersTo(questions, store.policy, sessionOf(store.getState()).ability);
        addons.getChannel().emit(EVENTS.answers, JSON.stringify(answers));
      }),
    [store],
  );
  return null;
}

/** Serves the panel. Gates are listed only when it asks, so a closed panel costs little. */
export function PanelReporter({ storyId }: { storyId: string }): null {
  const store = usePermissionStore();
  useEffect(() => {
    const channel = addons.getChannel();
    let outlines: Animation[] = [];

    function answer(): void {
      channel.emit(EVENTS.rows, storyId, JSON.stringify(gateRows(store)));
    }
    // An animation draws the outline without touching the story's DOM.
    function point(key?: string, reveal?: boolean): void {
      for (const outline of outlines) outline.cancel();
      const elements = key ? elementsOfRow(store, key) : [];
      outlines = elements.map((each) => each.animate([OUTLINE, OUTLINE], { fill: 'forwards' }));
      if (reveal) elements[0]?.scrollIntoView({ block: 'center' });
    }

    channel.on(EVENTS.ask, answer);
    channel.on(EVENTS.point, point);
    const stop = watch(store, () => channel.emit(EVENTS.changed));
    return () => {
      stop();
      point();
      channel.off(EVENTS.ask, answer);
      channel.off(EVENTS.point, point);
    };
  }, [store, storyId]);
  return null;
}
