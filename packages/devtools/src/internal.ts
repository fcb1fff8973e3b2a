// What the Storybook addon shares with the panel. It is not an entry of the published package.
export { ProfileEditor } from './editor/profile-editor.tsx';
export { ruleText } from './gates/casl-rule.ts';
export { GateList } from './gates/gate-list.tsx';
export { type GateRow, gateRows, kindOf } from './gates/rows.ts';
export { counted, groupsLabel, matchesSearch, topicLabel } from './labels.ts';
export { elementsOfRow } from './page/elements.ts';
export { type Place, placesOf } from './page/fibers.ts';
export { type Box, boxOf, caretOf } from './page/measure.ts';
export { Surface } from './ui/surface.tsx';
