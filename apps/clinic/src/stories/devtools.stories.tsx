import type { Meta, StoryObj } from '@storybook/react-vite';
import { PermissionDevtools } from 'rolecall/devtools/production';
import { expect, waitFor } from 'storybook/test';
import { ClinicApp } from '../clinic-app.tsx';
import { personas, scopeLabels } from '../site/sample-users.ts';
import { TODAY } from './today.ts';

export default {
  title: 'Tools/Devtools',
  // The production entry, since `rolecall/devtools` is nothing in a built Storybook.
  render: ({ path, theme }) => (
    <>
      <PermissionDevtools defaultOpen persist={false} {...{ personas, scopeLabels, theme }} />
      <ClinicApp path={path} today={TODAY} />
    </>
  ),
  args: { path: '/contracts', theme: 'light' },
  argTypes: { theme: { control: 'inline-radio', options: ['light', 'dark'] } },
  parameters: { layout: 'fullscreen', rolecall: { compareWidth: 1000 } },
} satisfies Meta<Args>;

type Args = { path: string; theme: 'light' | 'dark' };

export const Devtools: StoryObj<Args> = {
  async play() {
    const panel = (): ShadowRoot | null | undefined =>
      document.querySelector('rolecall-devtools')?.shadowRoot;
    await waitFor(() => expect(panel()?.textContent).toContain('Office Staff'), {
      timeout: 10_000,
    });
  },
};
