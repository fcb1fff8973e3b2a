import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example } from './example.tsx';
import { ContractActions } from './examples/contract-actions.tsx';
import { contracts } from './records.ts';

export default {
  ...example(
    'contract-actions',
    '`<Can>` shows its children when the action is allowed, and adds no DOM.',
  ),
  title: 'Gates/Can',
  tags: ['autodocs'],
  render: ({ funding }) => <ContractActions contract={contracts[funding]} />,
  args: { funding: 'private' },
  argTypes: {
    funding: {
      description: 'Who pays for the contract. Nobody can edit an insurance contract.',
      control: 'inline-radio',
      options: Object.keys(contracts),
    },
  },
} satisfies Meta<Args>;

type Args = { funding: keyof typeof contracts };

export const Default: StoryObj<Args> = {};

export const Restricted: StoryObj<Args> = {
  args: { funding: 'insurance' },
  globals: { rolecallGroup: 'administrator' },
  async play({ canvas }) {
    await expect(canvas.getByRole('note')).toHaveTextContent('Insurance contracts are read-only.');
    await expect(canvas.queryByRole('button')).toBeNull();
  },
};

export const Pending: StoryObj<Args> = {
  parameters: { rolecall: { profile: 'loading' } },
  async play({ canvasElement }) {
    await expect(canvasElement).toHaveTextContent(/^Checking your access…$/);
  },
};
