import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { ClinicApp } from '../clinic-app.tsx';
import { TODAY } from './today.ts';

export default {
  title: 'Clinic/App',
  component: ClinicApp,
  args: { path: '/', today: TODAY },
  argTypes: { path: { description: 'The screen to open first.' } },
  parameters: { layout: 'fullscreen', rolecall: { compareWidth: 1000 } },
} satisfies Meta<typeof ClinicApp>;

export const Default: StoryObj<typeof ClinicApp> = {
  async play({ canvas }) {
    await expect(await canvas.findByRole('main')).toBeVisible();
  },
};
