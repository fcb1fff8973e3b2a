// What the Storybook addon needs from this package. It is not an entry of the published package.
export { standInFor } from './from-casl.ts';
