// Turns the visits to a story into its row of the overview.
import type { Sighting } from '@rolecall/review/internal';
import { comparePanes, type Pane } from '../compare/comparison.ts';
import { type Standing, standingOf } from '../compare/standing.ts';
import type { Visit } from './visit.ts';

export interface Story {
  readonly id: string;
  /** Its place in the sidebar, without its own name. */
  readonly title: string;
  readonly name: string;
  readonly hasPlay: boolean;
}

export interface Cell extends Standing {
  readonly playFailure?: string | undefined;
}

export interface Row {
  readonly story: Story;
  /** For each viewer, or none where `note` says why. A viewer whom the story lacks has no cell. */
  readonly cells: readonly (Cell | undefined)[];
  readonly note?: string;
  /** Whether a gate disagrees, or some viewers get the screen and others do not. */
  readonly differs: boolean;
  readonly hasFailed: boolean;
  /** `undefined` where the story has nothing to do with the policy. */
  readonly sightings: readonly Sighting[] | undefined;
}

/** Whether the latest of a story's visits leaves nothing for the other viewers to find. */
export function isSettled(visits: readonly Visit[]): boolean {
  const last = visits.at(-1);
  if (last?.kind === 'seen') return last.pinned !== undefined;
  // A story may lack a persona, but one that lacks the first group has another policy.
  return last?.kind === 'stuck' || (last?.kind === 'other' && visits.length === 1);
}

/** `visits` are in the order of `labels`, and end early after one that settles the story. */
export function rowOf(story: Story, labels: readonly string[], visits: readonly Visit[]): Row {
  const seen = visits.filter((visit) => visit.kind === 'seen');
  const hasFailed = visits.some(({ kind }) => kind === 'failed' || kind === 'stuck');
  const distinct = new Map(
    seen.flatMap((visit) => visit.sightings).map((each) => [JSON.stringify(each), each]),
  );
  const sightings = seen.length > 0 ? [...distinct.values()] : undefined;
  const row = { story, cells: [], differs: false, hasFailed, sightings };

  const last = visits.at(-1);
  if (last?.kind === 'stuck') {
    return { ...row, note: `As ${labels[visits.length - 1]}: ${last.message}` };
  }
  if (seen[0]?.pinned !== undefined) return { ...row, note: `Pinned to ${seen[0].pinned}` };
  if (!hasFailed && seen.length === 0) return { ...row, note: 'Does not use this policy' };

  const panes = visits.map((visit, index) => paneOf(labels[index] ?? '', visit));
  const shown = panes.filter((pane) => pane !== undefined);
  const comparison = comparePanes(shown);
  const cells = panes.map((pane, index): Cell | undefined => {
    const visit = visits[index];
    const playFailure = visit?.kind === 'seen' ? visit.playFailure : undefined;
    return pane && { ...standingOf(comparison, shown.indexOf(pane)), playFailure };
  });
  const isAlike = cells.every((cell) => !cell || ['baseline', 'same'].includes(cell.kind));
  if (isAlike && distinct.size === 0) return { ...row, note: 'No gates' };
  const isTurnedAway = cells.some((cell) => cell?.kind === 'noScreen');
  const differs = comparison.differences.length > 0 || (isTurnedAway && comparison.sets.length > 0);
  return { ...row, cells, differs };
}

function paneOf(label: string, visit: Visit): Pane | undefined {
  if (visit.kind === 'other') return undefined;
  if (visit.kind === 'seen') return { label, ...visit.report };
  return { label, gates: [], texts: [], failure: visit.message };
}
