// What the Storybook addon and the test helpers share. It is not an entry of the published package.
export {
  type Coverage,
  type CoverageItem,
  coverageOf,
  type Sighting,
  sightingsOf,
} from './coverage/coverage.ts';
export { coverageMarkdown, coverageSections, coverageSummary } from './coverage/markdown.ts';
export { type Outline, outlineOf } from './coverage/outline.ts';
