// Where the compare view and the panel meet.
import type { Comparison } from '../../compare/comparison.ts';
import { createShared } from '../shared.ts';

/** How the panes compare, once all of them have answered. */
export const currentComparison = createShared<Comparison | undefined>(undefined);

/** The keys of the row under the pointer or the focus. */
export const pointed = createShared<readonly string[]>([]);

/** The keys of the row that was last clicked. */
export const revealed = createShared<readonly string[]>([]);
