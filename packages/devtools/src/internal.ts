// What the Storybook addon shares with the panel. It is not an entry of the published package.
export { ProfileEditor } from './editor/profile-editor.tsx';
export { GateList } from './gates/gate-list.tsx';
export { type GateRow, gateRows } from './gates/rows.ts';
export { topicLabel } from './labels.ts';
export { elementsOfRow } from './page/elements.ts';
export { Surface } from './ui/surface.tsx';
