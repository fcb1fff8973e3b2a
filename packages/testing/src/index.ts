export type { CoverageItem } from '@rolecall/review/internal';
export { eachGroup, type GroupCase } from './each-group.ts';
export { type GateCoverage, type GateCoverageOptions, gateCoverage } from './gate-coverage.ts';
export { type GateSnapshotOptions, gateSnapshot } from './gate-snapshot.ts';
export type { TestUser } from './profile.ts';
export { type RenderAsOptions, type RenderAsResult, renderAs, renderHookAs } from './render-as.ts';
