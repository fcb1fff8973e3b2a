/** The clock of every story stands still at this local time, so that a story never changes by itself. */
export const TODAY = '2026-03-04T10:20';
