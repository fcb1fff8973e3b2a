import type { Meta, StoryObj } from '@storybook/react-vite';
import { recordTypes } from 'rolecall/totalaba';
import { expect } from 'storybook/test';
import { example } from './example.tsx';
import { GuardedPage } from './examples/guarded-page.tsx';

export default {
  ...example(
    'guarded-page',
    '`<RouteGuard>` guards a route of any router. It denies nothing while loading.',
  ),
  title: 'Gates/RouteGuard',
  tags: ['autodocs'],
  component: GuardedPage,
  args: { subject: 'SessionApproval' },
  argTypes: { subject: { control: 'select', options: recordTypes } },
} satisfies Meta<typeof GuardedPage>;

type Story = StoryObj<typeof GuardedPage>;

export const Default: Story = {};

export const SignedOut: Story = {
  globals: { rolecallStatus: 'signedOut' },
  async play({ canvasElement }) {
    await expect(canvasElement).toHaveTextContent(/^Please sign in\.$/);
  },
};
