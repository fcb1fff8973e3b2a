import type { Outline } from '@rolecall/review/internal';
import { buildArgsParam } from 'storybook/internal/router';
import type { API } from 'storybook/manager-api';
import { BLANK_GLOBALS, type Globals, PANE_QUERY } from '../../constants.ts';
import { isSettled, type Row, rowOf, type Story } from '../../overview/rows.ts';
import { fingerprintOf, type Visit } from '../../overview/visit.ts';
import type { Setup, Viewer } from '../../setup.ts';
import { viewAs } from '../../updates.ts';
import { withoutAudits } from '../pane-link.ts';
import { createShared } from '../shared.ts';
import { storyHrefs } from '../story-hrefs.ts';
import { createVisitor } from './visitor.ts';

/** A run over some stories. It outlives the overview's window, so a cell can be followed and left. */
export interface Run {
  readonly status: 'running' | 'done' | 'cancelled';
  readonly setup: Setup;
  readonly viewers: readonly Viewer[];
  readonly stories: readonly Story[];
  /** How many stories the search left out. */
  readonly leftOut: number;
  /** By story id, for the stories that are done. */
  readonly rows: ReadonlyMap<string, Row>;
  readonly outline?: Outline | undefined;
  readonly cancel: () => void;
}

export const currentRun = createShared<Run | undefined>(undefined);

/** Most of a visit is waiting, so a large Storybook is worth a few frames. Each costs a load. */
const STORIES_PER_FRAME = 20;
const MOST_FRAMES = 4;

/** Shows each story to each viewer, with none of the toolbar's settings or permissions. */
export async function startRun(
  api: API,
  plan: Pick<Run, 'setup' | 'viewers' | 'stories' | 'leftOut'>,
): Promise<void> {
  const { setup, viewers, stories } = plan;
  const stop = new AbortController();
  const { signal } = stop;
  let run: Run = { ...plan, status: 'running', rows: new Map(), cancel };
  function change(parts: Partial<Run>): void {
    run = { ...run, ...parts };
    currentRun.set(run);
  }
  function cancel(): void {
    stop.abort();
    change({ status: 'cancelled' });
  }
  change({});

  const hrefOf = (storyId: string, globals: Globals): string =>
    storyHrefs(api, storyId, {
      inheritArgs: false,
      queryParams: { [PANE_QUERY]: 'overview', globals: buildArgsParam({}, globals) },
    }).previewHref;
  const plain = { ...BLANK_GLOBALS, ...withoutAudits(api.getUserGlobals()) };
  const policy = fingerprintOf(setup.policy);
  const labels = viewers.map(({ label }) => label);
  const names = viewers.map(({ name }) => name);
  const waiting = new Set(stories);

  async function work(mayFocus: boolean): Promise<void> {
    const visitor = createVisitor({ hrefOf, mayFocus, signal });
    try {
      for (const story of waiting) {
        if (story.hasPlay && !mayFocus) continue;
        waiting.delete(story);
        const visits: Visit[] = [];
        for (const viewer of viewers) {
          const request = { policy, outlineFor: run.outline ? undefined : names };
          const visit = await visitor.visit(story.id, { ...plain, ...viewAs(viewer) }, request);
          if (signal.aborted) return;
          if (visit.kind === 'seen' && visit.outline) change({ outline: visit.outline });
          visits.push(visit);
          if (isSettled(visits)) break;
        }
        change({ rows: new Map(run.rows).set(story.id, rowOf(story, labels, visits)) });
      }
    } finally {
      visitor.close();
    }
  }

  const still = stories.filter(({ hasPlay }) => !hasPlay).length;
  const frames = Math.min(MOST_FRAMES, 1 + Math.floor(still / STORIES_PER_FRAME));
  await Promise.all(Array.from({ length: frames }, (_, index) => work(index === 0)));
  if (!signal.aborted) change({ status: 'done' });
}
