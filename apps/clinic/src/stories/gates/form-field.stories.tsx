import type { Meta, StoryObj } from '@storybook/react-vite';
import type { RolecallParameters } from 'rolecall/storybook';
import { sampleProfiles, type totalaba } from 'rolecall/totalaba';
import { expect, fn } from 'storybook/test';
import { example } from './example.tsx';
import { StudentForm } from './examples/student-form.tsx';
import { student } from './records.ts';

export default {
  ...example(
    'student-form',
    '`useFormAccess` and `<FormField>` make each field editable, locked or hidden.',
  ),
  title: 'Gates/FormField',
  tags: ['autodocs'],
  component: StudentForm,
  render: (args) => <StudentForm key={JSON.stringify(args.student)} {...args} />,
  args: { student, onSave: fn() },
} satisfies Meta<typeof StudentForm>;

type Story = StoryObj<typeof StudentForm>;

export const Default: Story = {};

export const FieldLimits: Story = {
  parameters: {
    rolecall: { profile: sampleProfiles.customFieldLimits } satisfies RolecallParameters<
      typeof totalaba
    >,
  },
  async play({ args, canvas, userEvent }) {
    await expect(canvas.queryByLabelText('Social Security number')).toBeNull();
    await expect(canvas.getByLabelText('Birth date')).toHaveAttribute('readonly');
    await userEvent.type(canvas.getByLabelText('Name'), '-Reyes');
    await userEvent.click(canvas.getByRole('button', { name: 'Save' }));
    await expect(args.onSave).toHaveBeenCalledWith({ name: 'Noor Lindqvist-Reyes' });
  },
};
