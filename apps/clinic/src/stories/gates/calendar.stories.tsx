import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example } from './example.tsx';
import { Agenda } from './examples/agenda.tsx';
import { appointments } from './records.ts';

export default {
  ...example(
    'agenda',
    '`useCalendarAccess` says which events show, and which of them can be moved.',
  ),
  title: 'Gates/useCalendarAccess',
  tags: ['autodocs'],
  component: Agenda,
  args: { appointments },
} satisfies Meta<typeof Agenda>;

type Story = StoryObj<typeof Agenda>;

export const Default: Story = {};

export const OwnSchedule: Story = {
  globals: { rolecallGroup: 'therapist' },
  async play({ canvas }) {
    await expect(canvas.getByRole('heading')).toHaveTextContent('My schedule');
    await expect(canvas.getByRole('listitem')).toHaveTextContent('Therapy at home');
  },
};
