export { type Advice, type Suggestion, whatItWouldTake } from './advice/what-it-would-take.ts';
export type { Change, Holder } from './diff/change.ts';
export { type DiffSide, diff } from './diff/diff.ts';
export type { Finding } from './lint/finding.ts';
export { lint } from './lint/lint.ts';
export { type MatrixOptions, type MatrixRow, matrix } from './matrix.ts';
export { type AllowedGroup, whoCan } from './who-can.ts';
