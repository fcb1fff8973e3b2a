import {
  type Icon,
  IconAddressBook,
  IconBuildingBank,
  IconBuildingHospital,
  IconCalendar,
  IconCalendarEvent,
  IconCategory,
  IconChartBar,
  IconChecklist,
  IconCircleCheck,
  IconClock,
  IconClockCog,
  IconColumns3,
  IconFileCertificate,
  IconFileText,
  IconHash,
  IconHome,
  IconId,
  IconList,
  IconMapPin,
  IconMoodKid,
  IconNotes,
  IconReceipt,
  IconReportMedical,
  IconStethoscope,
  IconTag,
  IconTags,
  IconUsers,
} from '@tabler/icons-react';
import type { MenuItem } from 'rolecall/react';
import { calendarRules, type TotalAba } from 'rolecall/totalaba';
import { labelOf, pathOf } from './records/descriptions.ts';
import type { TableName } from './records/types.ts';

interface MenuLink extends MenuItem<TotalAba> {
  label: string;
  path: string;
  icon: Icon;
}

export interface MenuSection extends MenuItem<TotalAba> {
  label: string;
  children: readonly MenuLink[];
}

function linkTo(subject: TableName, icon: Icon): MenuLink {
  return { label: labelOf(subject), path: pathOf(subject), icon, can: { action: 'read', subject } };
}

/** The sidebar. The routes take their guards from it, so a typed URL is gated as its link is. */
export const menu: readonly MenuSection[] = [
  {
    label: 'Schedule',
    children: [
      { label: 'Today', path: '/', icon: IconHome },
      { label: 'My Schedule', path: '/calendar', icon: IconCalendar, can: calendarRules.calendar },
      {
        label: 'Schedule Views',
        path: '/schedule-views',
        icon: IconColumns3,
        can: [calendarRules.calendar, calendarRules.scheduleViews],
      },
      linkTo('Appointment', IconCalendarEvent),
    ],
  },
  {
    label: 'Care',
    children: [
      linkTo('Student', IconMoodKid),
      linkTo('Session', IconNotes),
      linkTo('SessionApproval', IconCircleCheck),
      linkTo('Diagnosis', IconStethoscope),
      linkTo('AssociatedPerson', IconAddressBook),
      linkTo('AssignedTherapist', IconUsers),
      linkTo('StudentLocation', IconMapPin),
    ],
  },
  {
    label: 'Billing',
    children: [
      linkTo('Authorization', IconFileCertificate),
      linkTo('AllowableProcedure', IconChecklist),
      linkTo('Contract', IconFileText),
      linkTo('FundingSource', IconBuildingBank),
    ],
  },
  {
    label: 'Staff',
    children: [
      linkTo('StaffMember', IconId),
      linkTo('TimeEntry', IconClock),
      linkTo('ExpenseEntry', IconReceipt),
    ],
  },
  { label: 'Insights', children: [linkTo('PublicList', IconList), linkTo('Report', IconChartBar)] },
  {
    label: 'Setup',
    children: [
      linkTo('AppointmentType', IconCategory),
      linkTo('TimeCategory', IconClockCog),
      linkTo('ExpenseCategory', IconTags),
      linkTo('Location', IconBuildingHospital),
      linkTo('ProcedureCode', IconHash),
      linkTo('DiagnosisCode', IconReportMedical),
      linkTo('ModifierCode', IconTag),
    ],
  },
];
