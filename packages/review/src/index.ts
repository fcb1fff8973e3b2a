export type { Change, Holder } from './changes.ts';
export { type DiffSide, diff } from './diff.ts';
export { type Finding, lint } from './lint.ts';
export { type MatrixOptions, type MatrixRow, matrix } from './matrix.ts';
export { type Advice, type Suggestion, whatItWouldTake } from './what-it-would-take.ts';
export { type AllowedGroup, whoCan } from './who-can.ts';
