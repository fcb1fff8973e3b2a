import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example } from './example.tsx';
import { StaffTable } from './examples/staff-table.tsx';
import { staff } from './records.ts';

export default {
  ...example(
    'staff-table',
    '`useListAccess` gives the readable rows and columns, and each row’s actions.',
  ),
  title: 'Gates/useListAccess',
  tags: ['autodocs'],
  component: StaffTable,
  args: { staff },
} satisfies Meta<typeof StaffTable>;

type Story = StoryObj<typeof StaffTable>;

export const Default: Story = {};

export const NamesOnly: Story = {
  globals: { rolecallGroup: 'bcba' },
  async play({ canvas }) {
    const headers = canvas.getAllByRole('columnheader').map((header) => header.textContent);
    await expect(headers).toEqual(['Name', 'Access']);
    await expect(canvas.getAllByText('Read-only')).toHaveLength(2);
  },
};
