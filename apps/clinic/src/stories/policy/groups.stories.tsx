import type { Meta, StoryObj } from '@storybook/react-vite';
import { AccessMatrix, GroupAccess } from 'rolecall/storybook';
import { type TotalAba, totalaba } from 'rolecall/totalaba';
import { expect, within } from 'storybook/test';

export default {
  title: 'Policy/Groups',
  id: 'groups',
  parameters: { rolecall: { disable: true }, controls: { disable: true } },
} satisfies Meta;

/** The page of a group. `row` and `says` are a spot check that it is that group's. */
function pageOf(group: TotalAba['group'], row: string, says: RegExp): StoryObj {
  return {
    render: () => <GroupAccess policy={totalaba} group={group} />,
    async play({ canvas }) {
      const header = canvas.getByRole('rowheader', { name: row });
      await expect(header.nextElementSibling).toHaveTextContent(says);
    },
  };
}

export const Matrix: StoryObj = {
  name: 'Full matrix',
  render: () => <AccessMatrix policy={totalaba} />,
  async play({ canvas }) {
    const row = within(canvas.getByRole('row', { name: /^Session Approvals/ }));
    await expect(row.getAllByRole('cell').map((cell) => cell.textContent)).toEqual([
      'readcreateupdate',
      ...Array(5).fill('None'),
    ]);
  },
};

export const Administrator = pageOf('administrator', 'Can update', /◐ Contracts.*Staff Members/);
export const BCBA = pageOf('bcba', 'Does not see', /^Session Approvals$/);
export const OfficeStaff = pageOf('officeStaff', 'Can view on the calendar', /^Appointments$/);
export const Therapist = pageOf('therapist', 'Does not see', /^Session Approvals, Schedule Views$/);
export const BasicUser = pageOf('basicUser', 'Can update', /^\+ Appointments/);
export const Custom = pageOf('custom', 'Does not see', /Students/);
