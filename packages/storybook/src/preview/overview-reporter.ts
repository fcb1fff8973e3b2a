'use client';

import {
  listGates,
  type PermissionStore,
  usePermissionStore,
  watchGates,
} from '@rolecall/react/internal';
import { outlineOf, type Sighting, sightingsOf } from '@rolecall/review/internal';
import { useEffect, useLayoutEffect, useState } from 'react';
import { addons } from 'storybook/preview-api';
import { EVENTS } from '../constants.ts';
import { labelOf } from '../describe.ts';
import { fingerprintOf, type Visit, type VisitRequest } from '../overview/visit.ts';
import type { Setup } from '../setup.ts';
import { comparableViewers, type View } from '../view.ts';
import { readPage } from './read-page.ts';

const QUIET_MS = 80;
const PATIENCE_MS = 3000;

/** Reads the story that is mounted, if it has a provider. */
let readStory: ((request: VisitRequest) => Visit) | undefined;

/** Answers each of the overview's requests, once the story has stopped fetching and changing. */
export function serveOverview(): void {
  let changedAt = 0;
  let fetches = 0;
  const changed = (): void => {
    changedAt = performance.now();
  };
  new MutationObserver(changed).observe(document, { childList: true, subtree: true });
  const fetch = window.fetch.bind(window);
  window.fetch = (...args) => {
    fetches += 1;
    return fetch(...args).finally(() => {
      fetches -= 1;
      changed();
    });
  };
  const isBusy = (): boolean =>
    fetches > 0 ||
    performance.now() - changedAt < QUIET_MS ||
    document.querySelector('#storybook-root [aria-busy=true]') !== null;

  void addons.ready().then((channel) => {
    channel.on(EVENTS.visit, async (request: string) => {
      const deadline = performance.now() + PATIENCE_MS;
      while (isBusy() && performance.now() < deadline) {
        await new Promise((resolve) => setTimeout(resolve, QUIET_MS / 2));
      }
      channel.emit(EVENTS.visited, JSON.stringify(answer(JSON.parse(request))));
    });
  });
}

function answer(request: VisitRequest): Visit {
  try {
    return readStory?.(request) ?? { kind: 'other' };
  } catch (error) {
    return { kind: 'failed', message: (error as Error).message };
  }
}

/** Keeps what a story asks, for as long as it is mounted in a frame of the overview. */
export function OverviewReporter({ setup, view }: { setup: Setup; view: View }): null {
  const store = usePermissionStore();
  const [seen] = useState(() => new Map<string, Sighting>());
  // Before the story's own effects have run, since any of them may take a gate away again.
  useLayoutEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stop = watchGates(store, () => {
      timer ??= setTimeout(() => {
        timer = undefined;
        note(store, seen);
      });
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [store, seen]);

  useEffect(() => {
    note(store, seen);
    readStory = ({ policy, outlineFor }) => {
      if (policy !== fingerprintOf(setup.policy)) return { kind: 'other' };
      note(store, seen);
      const profiles = comparableViewers(setup)
        .filter(({ name }) => outlineFor?.includes(name))
        .map(({ label, profile }) => [label, profile]);
      return {
        kind: 'seen',
        report: readPage(listGates(store), setup.policy, store.session().ability),
        sightings: [...seen.values()],
        pinned: view.pinned ? labelOf(setup, view) : undefined,
        outline:
          profiles.length === outlineFor?.length
            ? outlineOf(setup.policy, Object.fromEntries(profiles))
            : undefined,
      };
    };
    return () => {
      readStory = undefined;
    };
  }, [store, seen, setup, view]);
  return null;
}

function note(store: PermissionStore, seen: Map<string, Sighting>): void {
  const questions = listGates(store).flatMap((gate) => gate.questions);
  for (const sighting of sightingsOf(questions, store.session().ability)) {
    seen.set(JSON.stringify(sighting), sighting);
  }
}
