import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example } from './example.tsx';
import { items, MainMenu } from './examples/main-menu.tsx';

export default {
  ...example(
    'main-menu',
    '`useMenu` keeps the items that the user may open, and drops an empty section.',
  ),
  title: 'Gates/useMenu',
  tags: ['autodocs'],
  component: MainMenu,
  args: { items },
} satisfies Meta<typeof MainMenu>;

type Story = StoryObj<typeof MainMenu>;

export const Default: Story = {};

export const EmptySection: Story = {
  globals: { rolecallGroup: 'therapist' },
  async play({ canvas }) {
    const labels = canvas.getAllByRole('listitem').map((item) => item.firstChild?.textContent);
    await expect(labels).toEqual(['Students', 'Scheduling', 'Calendar']);
  },
};
