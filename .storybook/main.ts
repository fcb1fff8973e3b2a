import type { StorybookConfig } from '@storybook/react-vite';

export default {
  framework: '@storybook/react-vite',
  stories: ['../apps/clinic/src/stories/**/*.{mdx,stories.tsx}'],
  // As in any user's project, `rolecall` resolves to the build in dist, for the addon and the app alike.
  addons: ['rolecall/storybook', '@storybook/addon-docs', '@storybook/addon-a11y'],
  storySorts: [
    {
      order: [
        'Clinic',
        ['App', 'How to use this', 'Screens', 'Lists'],
        'Policy',
        'Gates',
        ['Can', 'Control', 'FormField', 'RouteGuard'],
        'Tools',
      ],
    },
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: {
    sidebarOnboardingChecklist: false,
    menuOnboardingChecklist: false,
    actions: false,
    backgrounds: false,
  },
  // Each story declares its own controls, so there is no need to wait for types to be read.
  typescript: { reactDocgen: false },
} satisfies StorybookConfig;
