import type { Outline, Sighting } from '@rolecall/review/internal';
import type { Policy } from 'rolecall';
import type { PaneReport } from '../compare/comparison.ts';

/** What the overview asks of a frame that has shown a story. */
export interface VisitRequest {
  /** The `fingerprintOf` the policy that the overview is about. */
  readonly policy: string;
  /** The names of the viewers to work out the policy's outline for, while the overview lacks it. */
  readonly outlineFor?: readonly string[] | undefined;
}

/** What came of showing one story to one viewer. */
export type Visit =
  | {
      readonly kind: 'seen';
      readonly report: PaneReport;
      /** Every question since the story mounted, so a dialog that its play function closed counts. */
      readonly sightings: readonly Sighting[];
      /** Whom the story is pinned to, if it chose. */
      readonly pinned?: string | undefined;
      readonly outline?: Outline | undefined;
      /** The message, if the play function threw. The gates are those that it got to. */
      readonly playFailure?: string | undefined;
    }
  /** The story has another policy or none, or does not know the viewer. */
  | { readonly kind: 'other' }
  | { readonly kind: 'failed' | 'stuck'; readonly message: string };

/** Tells one policy from another, in the manager and the preview alike. */
export function fingerprintOf({ groups, subjects }: Policy): string {
  const actions = Object.entries(subjects).map(([name, subject]) => [name, subject.actions]);
  return JSON.stringify([Object.keys(groups), actions]);
}
