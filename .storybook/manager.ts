import { addons } from 'storybook/manager-api';
import { create } from 'storybook/theming/create';

addons.setConfig({
  theme: create({ base: 'light', brandTitle: 'Rolecall playground', brandUrl: './' }),
  layoutCustomisations: {
    // These pages have no gates, or a panel of their own.
    showPanel: ({ storyId }, usual) => usual && !/^(groups|tools-devtools)--/.test(storyId ?? ''),
  },
  selectedPanel: 'rolecall/panel',
});
