import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { ClinicApp } from '../clinic-app.tsx';
import { sees, title, usable } from './sees.ts';
import { TODAY } from './today.ts';

export default {
  title: 'Clinic/Screens',
  id: 'screens',
  component: ClinicApp,
  args: { show: 'screen', today: TODAY },
  argTypes: { show: { control: 'inline-radio', options: ['screen', 'app', 'navigation'] } },
  parameters: { layout: 'fullscreen', rolecall: { compareWidth: 540 } },
  decorators: (Story) => (
    <div style={{ display: 'grid', gridTemplateColumns: '100%', minHeight: '100dvh' }}>
      <Story />
    </div>
  ),
} satisfies Meta<typeof ClinicApp>;

type Story = StoryObj<typeof ClinicApp>;

/** Tables, calendars and the whole app need this much room in a compare pane. */
const WIDE = { rolecall: { compareWidth: 900 } };

// In the playground, the Custom user is a therapist with two students, who may run reports.

export const Navigation: Story = {
  args: { show: 'navigation' },
  parameters: { rolecall: { compareWidth: 0 } },
  play: sees(usable('My Schedule', 'Schedule Views', 'Session Approvals', 'Reports'), {
    administrator: ['My Schedule', 'Schedule Views', 'Session Approvals'],
    bcba: ['My Schedule', 'Schedule Views'],
    officeStaff: ['My Schedule', 'Schedule Views'],
    custom: ['My Schedule', 'Reports'],
    others: ['My Schedule'],
  }),
};

export const Calendar: Story = {
  args: { path: '/calendar' },
  parameters: WIDE,
  play: sees(usable('Today', 'New appointment'), {
    basicUser: ['Today'],
    others: ['Today', 'New appointment'],
  }),
};

export const ScheduleViews: Story = {
  args: { path: '/schedule-views' },
  parameters: WIDE,
  play: sees(title, {
    administrator: 'Schedule Views',
    bcba: 'Schedule Views',
    officeStaff: 'Schedule Views',
    others: 'Access denied',
  }),
};

export const StudentPage: Story = {
  args: { path: '/students/student-3' },
  play: sees((canvas) => [title(canvas), ...usable('Edit')(canvas)], {
    basicUser: ['Noah Castellano'],
    custom: ['Not found'],
    others: ['Noah Castellano', 'Edit'],
  }),
};

/** For hidden and locked fields, add the persona Assistant with hidden fields. */
export const StudentForm: Story = {
  args: { path: '/students/student-1/edit' },
  play: sees((canvas) => canvas.getByRole<HTMLInputElement>('textbox', { name: 'SSN' }).readOnly, {
    basicUser: true,
    others: false,
  }),
};

export const NewStudent: Story = {
  args: { path: '/students/new' },
  play: sees(title, { basicUser: 'Access denied', custom: 'Access denied', others: 'New student' }),
};

export const StaffRecord: Story = {
  args: { path: '/staff-members/staff-2' },
  play: sees((canvas) => [title(canvas), canvas.queryAllByText(/52\.25|@larkspur/).length], {
    administrator: ['Priya Raman', 2],
    others: ['Priya Raman', 0],
  }),
};

export const Contracts: Story = {
  args: { path: '/contracts' },
  parameters: WIDE,
  play: sees(
    (canvas) => {
      const edits = canvas.queryAllByRole('button', { name: /^Edit / });
      const locks = new Set(edits.map((edit) => (edit.ariaDisabled ? 'locked' : 'editable')));
      return [title(canvas), ...[...locks].sort()];
    },
    { administrator: ['Contracts', 'editable', 'locked'], others: ['Contracts'] },
  ),
};

export const InsuranceContract: Story = {
  args: { path: '/contracts/contract-1' },
  play: sees(
    (canvas) => [
      !!canvas.queryByText(/^Insurance contracts are read-only/),
      usable('Edit')(canvas),
    ],
    { others: [true, []] },
  ),
};

export const PrivateContract: Story = {
  args: { path: '/contracts/contract-2' },
  play: sees(usable('Contracts', 'Edit'), {
    administrator: ['Contracts', 'Edit'],
    others: ['Contracts'],
  }),
};

export const FundingSourceForm: Story = {
  args: { path: '/funding-sources/funding-source-2/edit' },
  play: sees((canvas) => canvas.getByRole<HTMLInputElement>('textbox', { name: 'Name' }).readOnly, {
    administrator: false,
    others: true,
  }),
};

export const ProcedureCodes: Story = {
  args: { path: '/procedure-codes' },
  parameters: WIDE,
  play: sees((canvas) => [title(canvas), ...usable('New procedure code', 'Edit 97151')(canvas)], {
    administrator: ['Procedure Codes', 'New procedure code'],
    others: ['Procedure Codes'],
  }),
};

/** No group signs off by itself: turn on Allow Session Sign-Offs under Settings. */
export const SessionSignOff: Story = {
  name: 'Session Sign-Off',
  args: { path: '/sessions/session-1' },
  play: sees(usable('Sessions', 'Edit', 'Approve', 'Sign off'), {
    administrator: ['Sessions', 'Edit', 'Approve'],
    basicUser: ['Sessions'],
    others: ['Sessions', 'Edit'],
  }),
};

export const SignedOff: Story = {
  name: 'Signed Off by a Supervisor',
  args: { path: '/sessions/session-1' },
  globals: { rolecallPersona: 'Supervising BCBA' },
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Sign off' }));
    await expect(await canvas.findByText(/signed off and queued/)).toBeInTheDocument();
    await expect(canvas.queryByRole('button', { name: 'Sign off' })).toBeNull();
  },
};

export const SessionApprovals: Story = {
  args: { path: '/session-approvals' },
  parameters: WIDE,
  play: sees(title, { administrator: 'Session Approvals', others: 'Access denied' }),
};

/** No group has reports by itself: turn on Run Reports under Permissions. */
export const Reports: Story = {
  args: { path: '/reports' },
  play: sees(title, { custom: 'Reports', others: 'Access denied' }),
};

export const ReportResults: Story = {
  args: { path: '/reports/report-1' },
  parameters: WIDE,
  globals: { rolecallPermissions: ['runReports'] },
  async play(context) {
    const run = context.canvas.queryByRole('button', { name: 'Run report' });
    if (run) await context.userEvent.click(run);
    await sees((canvas) => canvas.queryAllByText(/^(Ava Thompson|Noah Castellano)$/).length, {
      custom: 1,
      others: 2,
    })(context);
  },
};

export const AccessDenied: Story = {
  args: { path: '/locations/new', show: 'app' },
  parameters: WIDE,
  play: sees(title, { others: 'Access denied' }),
};

export const Loading: Story = {
  args: { path: '/students', show: 'app' },
  parameters: { rolecall: { profile: 'loading' } },
  async play({ canvas }) {
    await expect(title(canvas)).toBe('Loading');
    await expect(canvas.queryByText(/Ava Thompson|Access denied/)).toBeNull();
  },
};
