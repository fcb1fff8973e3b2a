// What the compare view and its panes say to each other.
import type { GateAnswer } from './answers.ts';
import type { PaneReport } from './comparison.ts';

export interface PaneMessage extends PaneReport {
  /** The same text in panes that were identical before anybody clicked or typed in them. */
  readonly look: string;
  readonly isTouched?: boolean;
}

export interface MarkRequest {
  /** The gates to hold the pane's own against. Without them, no difference is outlined. */
  readonly baseline?: readonly GateAnswer[] | undefined;
  /** The keys of the questions under the pointer or the focus. */
  readonly pointed: readonly string[];
  /** How much to enlarge the outlines by, in a pane that is scaled down. */
  readonly zoom: number;
}
