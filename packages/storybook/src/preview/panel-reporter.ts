'use client';

import { elementsOfRow, gateRows } from '@rolecall/devtools/internal';
import { usePermissionStore } from '@rolecall/react/internal';
import { useEffect } from 'react';
import { addons } from 'storybook/preview-api';
import { EVENTS } from '../constants.ts';
import { watch } from './watch.ts';

const OUTLINE = { outline: '2px solid #5243d6', outlineOffset: '1px' };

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
