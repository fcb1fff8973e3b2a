import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn } from 'storybook/test';
import { example } from './example.tsx';
import { SignOffButton } from './examples/sign-off-button.tsx';

export default {
  ...example(
    'sign-off-button',
    '`<Control>` disables its child instead of hiding it: it keeps its focus, does nothing, and says why. Turn on **Allow Session Sign-Offs** under Settings to enable this one.',
  ),
  title: 'Gates/Control',
  tags: ['autodocs'],
  component: SignOffButton,
  args: { label: 'Sign off', onSignOff: fn() },
} satisfies Meta<typeof SignOffButton>;

type Story = StoryObj<typeof SignOffButton>;

export const Default: Story = {};

export const Locked: Story = {
  globals: { rolecallGroup: 'administrator' },
  async play({ args, canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button'));
    await userEvent.tab();
    await userEvent.keyboard('{Enter} ');
    await expect(canvas.getByRole('button')).toHaveAttribute('aria-disabled', 'true');
    await expect(args.onSignOff).not.toHaveBeenCalled();
  },
};

export const Allowed: Story = {
  globals: { rolecallGroup: 'therapist', rolecallSettings: ['allowSessionSignOffs'] },
  async play({ args, canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button'));
    await expect(args.onSignOff).toHaveBeenCalledOnce();
  },
};
