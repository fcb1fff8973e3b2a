// Storybook bundles this into its own window, given `addons: ['rolecall/storybook']`.
import { addons, types } from 'storybook/manager-api';
import { ADDON_ID, PANEL_ID, PARAMETER } from './constants.ts';
import { Canvas } from './manager/canvas.tsx';
import { Panel } from './manager/panel.tsx';
import { Toolbar } from './manager/toolbar.tsx';

// Not in `register`: Storybook 9 settles what wraps its canvas before it calls that.
addons.add(`${ADDON_ID}/compare`, { type: types.PREVIEW, render: Canvas });

addons.register(ADDON_ID, () => {
  addons.add(`${ADDON_ID}/toolbar`, {
    type: types.TOOL,
    title: 'Rolecall',
    match: ({ viewMode }) => viewMode === 'story' || viewMode === 'docs',
    render: () => <Toolbar />,
  });
  addons.add(PANEL_ID, {
    type: types.PANEL,
    title: 'Rolecall',
    paramKey: PARAMETER,
    render: ({ active }) => (active ? <Panel /> : null),
  });
});
