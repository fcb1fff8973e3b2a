import type { Meta, StoryObj } from '@storybook/react-vite';
import { recordTypes } from 'rolecall/totalaba';
import { expect } from 'storybook/test';
import { example } from './example.tsx';
import { AccessSummary } from './examples/access-summary.tsx';

export default {
  ...example(
    'access-summary',
    '`useCan` gives a yes or a no. `useDecision` gives the reason with it.',
  ),
  title: 'Gates/useCan and useDecision',
  tags: ['autodocs'],
  component: AccessSummary,
  args: { subject: 'Contract' },
  argTypes: { subject: { control: 'select', options: recordTypes } },
} satisfies Meta<typeof AccessSummary>;

type Story = StoryObj<typeof AccessSummary>;

export const Default: Story = {};

export const MaintainedElsewhere: Story = {
  args: { subject: 'Location' },
  globals: { rolecallGroup: 'administrator' },
  async play({ canvas }) {
    await expect(canvas.getAllByRole('definition').map((each) => each.textContent)).toEqual([
      'Yes',
      'No',
      'Locations are read-only. They are maintained by the practice management system.',
    ]);
  },
};
