'use client';

import { placesOf } from '@rolecall/devtools/internal';
import { listGates, usePermissionStore } from '@rolecall/react/internal';
import { useEffect } from 'react';
import { addons } from 'storybook/preview-api';
import { lookOf } from '../compare/comparison.ts';
import type { MarkRequest, PaneMessage } from '../compare/messages.ts';
import { EVENTS } from '../constants.ts';
import { differenceMarks, pointedMarks } from './marks.ts';
import { createOverlay, scrollToMark } from './overlay.ts';
import { readPage } from './read-page.ts';
import { watch } from './watch.ts';

/** Tells the compare view what a pane shows, and outlines what the view asks for. */
export function PaneReporter(): null {
  const store = usePermissionStore();
  useEffect(() => {
    const channel = addons.getChannel();
    const overlay = createOverlay();
    let request: MarkRequest = { pointed: [], zoom: 1 };
    let look = '';
    let sent = '';
    let touchedAs: object | undefined;

    function refresh(): void {
      const { ability } = store.session();
      const gates = listGates(store);
      const report = readPage(gates, store.policy, ability);
      // A pane that stands for several groups must not come apart under the hand that uses it.
      if (touchedAs !== ability) look = lookOf(report);
      const message = JSON.stringify({
        ...report,
        look,
        isTouched: touchedAs === ability,
      } satisfies PaneMessage);
      if (message !== sent) channel.emit(EVENTS.report, message);
      sent = message;

      const { baseline, pointed, zoom } = request;
      const places = baseline || pointed.length > 0 ? placesOf(gates) : [];
      const marks = [
        ...differenceMarks(store.policy, places, report.gates, baseline ?? []),
        ...pointedMarks(store.policy, places, pointed),
      ];
      overlay.show(marks, zoom);
    }
    function mark(text: string): void {
      request = JSON.parse(text);
      refresh();
    }
    function reveal(keys: string): void {
      const [first] = pointedMarks(store.policy, placesOf(listGates(store)), JSON.parse(keys));
      if (first) scrollToMark(first);
    }
    function touch(event: Event): void {
      if (event.isTrusted) touchedAs = store.session().ability;
    }

    const listening = new AbortController();
    for (const type of ['pointerdown', 'keydown']) {
      addEventListener(type, touch, { capture: true, signal: listening.signal });
    }
    channel.on(EVENTS.mark, mark);
    channel.on(EVENTS.reveal, reveal);
    const stop = watch(store, refresh);
    return () => {
      stop();
      listening.abort();
      overlay.remove();
      channel.off(EVENTS.mark, mark);
      channel.off(EVENTS.reveal, reveal);
    };
  }, [store]);
  return null;
}
