import type { Meta, StoryObj } from '@storybook/react-vite';
import { ClinicApp } from '../clinic-app.tsx';
import { pathOf } from '../records/descriptions.ts';
import type { TableName } from '../records/types.ts';
import { TODAY } from './today.ts';

export default {
  title: 'Clinic/Lists',
  id: 'lists',
  component: ClinicApp,
  args: { show: 'screen', today: TODAY },
  parameters: { layout: 'fullscreen', rolecall: { compareWidth: 900 } },
} satisfies Meta<typeof ClinicApp>;

function listOf(table: TableName): StoryObj<typeof ClinicApp> {
  return { args: { path: pathOf(table) } };
}

// With the screens, these ask about all that the policy allows to anybody. A test holds them to it.
export const AllowableProcedures = listOf('AllowableProcedure');
export const AppointmentTypes = listOf('AppointmentType');
export const AssignedTherapists = listOf('AssignedTherapist');
export const AssociatedPeople = listOf('AssociatedPerson');
export const Authorizations = listOf('Authorization');
export const Diagnoses = listOf('Diagnosis');
export const ExpenseCategories = listOf('ExpenseCategory');
export const Expenses = listOf('ExpenseEntry');
export const FundingSources = listOf('FundingSource');
export const PublicLists = listOf('PublicList');
export const Sessions = listOf('Session');
export const StaffMembers = listOf('StaffMember');
export const StudentLocations = listOf('StudentLocation');
export const TimeCategories = listOf('TimeCategory');
export const TimeEntries = listOf('TimeEntry');
