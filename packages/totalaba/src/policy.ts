import { definePolicy, user } from 'rolecall';
import type { TotalAbaRecords } from './records.ts';
import { otherSubjects, recordSubjects } from './subjects.ts';

// The record types, by who can edit them. Each type stands in one list, but for Staff Members and
// Session Approvals, which are named in the groups below.

/** Therapists, BCBAs, office staff and administrators edit these. */
const DAILY_WORK = [
  'Appointment',
  'Diagnosis',
  'ExpenseEntry',
  'Session',
  'Student',
  'TimeEntry',
] as const;

/** BCBAs, office staff and administrators edit these. */
const CASE_MANAGEMENT = ['AllowableProcedure', 'AssociatedPerson', 'Authorization'] as const;

/** Only administrators edit these. */
const PRACTICE_SETUP = [
  'AppointmentType',
  'AssignedTherapist',
  'Contract',
  'ExpenseCategory',
  'FundingSource',
  'ProcedureCode',
  'StudentLocation',
  'TimeCategory',
] as const;

/** Nobody edits these. */
const MAINTAINED_ELSEWHERE = ['DiagnosisCode', 'Location', 'ModifierCode'] as const;

const EDIT = ['create', 'update'] as const;
const CHANGE = ['create', 'update', 'delete'] as const;

const everyStandardGroup = [
  {
    action: 'read',
    subject: [...DAILY_WORK, ...CASE_MANAGEMENT, ...PRACTICE_SETUP, ...MAINTAINED_ELSEWHERE],
  },
  { action: 'read', subject: ['Calendar', 'PublicList'] },
  {
    action: 'assign',
    subject: 'StaffMember',
    when: { allowScheduling: true },
    otherwise: 'Appointments can only be assigned to staff members who have Allow Scheduling.',
  },
] as const;

const staffNamesOnly = {
  action: 'read',
  subject: 'StaffMember',
  fields: ['id', 'name', 'billingProvider'],
  otherwise: 'You can see only a staff member’s name and whether they are a billing provider.',
} as const;

const everySchedule = [
  { action: 'read', subject: 'ScheduleView' },
  {
    action: 'viewOnCalendar',
    subject: 'Appointment',
    reason: 'Your calendar shows everyone’s appointments.',
  },
] as const;

const myScheduleOnly = {
  action: 'viewOnCalendar',
  subject: 'Appointment',
  when: { assignedToId: user('id') },
  reason: 'Your calendar shows the appointments that are assigned to you.',
  otherwise: 'Your calendar shows only the appointments that are assigned to you.',
} as const;

const bcbaOrOfficeStaff = [
  ...everyStandardGroup,
  { action: EDIT, subject: [...DAILY_WORK, ...CASE_MANAGEMENT] },
  staffNamesOnly,
  ...everySchedule,
] as const;

/** The security model of TotalABA. Rolecall is not affiliated with its vendor. */
export const totalaba = definePolicy({
  subjects: { ...recordSubjects, ...otherSubjects },

  groups: {
    administrator: {
      label: 'Administrator',
      description: 'Creates and edits everything that is not restricted, and approves sessions.',
      allow: [
        ...everyStandardGroup,
        { action: EDIT, subject: [...DAILY_WORK, ...CASE_MANAGEMENT, ...PRACTICE_SETUP] },
        { action: EDIT, subject: ['StaffMember', 'SessionApproval'] },
        ...everySchedule,
      ],
    },
    bcba: {
      label: 'BCBA',
      description:
        'A behavior analyst: edits daily work and case records, and sees every schedule.',
      allow: bcbaOrOfficeStaff,
    },
    officeStaff: {
      label: 'Office Staff',
      description: 'Has the same access as a BCBA.',
      allow: bcbaOrOfficeStaff,
    },
    therapist: {
      label: 'Therapist',
      description: 'Edits daily work, and sees only their own schedule on the calendar.',
      allow: [
        ...everyStandardGroup,
        { action: EDIT, subject: DAILY_WORK },
        staffNamesOnly,
        myScheduleOnly,
      ],
    },
    basicUser: {
      label: 'Basic User',
      description: 'Reads, and edits only the record types that they have been granted.',
      allow: [...everyStandardGroup, staffNamesOnly, myScheduleOnly],
      writable: [
        'Appointment',
        'AppointmentType',
        'AssignedTherapist',
        'AssociatedPerson',
        'Authorization',
        'Contract',
        'Diagnosis',
        'ExpenseCategory',
        'ExpenseEntry',
        'FundingSource',
        'Session',
        'Student',
        'StudentLocation',
        'TimeCategory',
        'TimeEntry',
      ],
    },
    custom: {
      label: 'Custom',
      description:
        'Starts from a standard group or from nothing, and can be limited to named students and fields.',
    },
  },

  settings: {
    // It grants nothing: it says that others can assign appointments to this user.
    allowScheduling: {
      label: 'Allow Scheduling',
      description: 'Appointments can be assigned to this user.',
    },
    allowSessionSignOffs: {
      label: 'Allow Session Sign-Offs',
      description: 'Signs sessions off, which completes them for billing.',
      allow: [{ action: 'signOff', subject: 'Session' }],
    },
  },

  permissions: {
    listAndReportManagement: {
      label: 'List & Report Management',
      description: 'Creates and edits public lists and reports, and runs reports.',
      allow: [
        { action: EDIT, subject: ['PublicList', 'Report'] },
        { action: ['read', 'run', 'export'], subject: 'Report' },
      ],
    },
    runReports: {
      label: 'Run Reports',
      description: 'Runs and exports reports.',
      allow: [{ action: ['read', 'run', 'export'], subject: 'Report' }],
    },
  },

  scopes: {
    students: {
      Student: 'id',
      AllowableProcedure: 'studentId',
      Appointment: 'studentId',
      AssignedTherapist: 'studentId',
      AssociatedPerson: 'studentId',
      Authorization: 'studentId',
      Contract: 'studentId',
      Diagnosis: 'studentId',
      Session: 'studentId',
      SessionApproval: 'studentId',
      StudentLocation: 'studentId',
    },
  },

  restrictions: [
    {
      action: CHANGE,
      subject: 'Contract',
      when: { 'fundingSource.fundingType': { $sameText: 'insurance' } },
      reason:
        'Insurance contracts are read-only. They are maintained by the practice management system.',
    },
    {
      action: CHANGE,
      subject: 'FundingSource',
      when: { fundingType: { $sameText: 'insurance' } },
      reason:
        'Insurance funding sources are read-only. They are maintained by the practice management system.',
    },
    {
      action: CHANGE,
      subject: 'Location',
      reason: 'Locations are read-only. They are maintained by the practice management system.',
    },
    {
      action: CHANGE,
      subject: 'ProcedureCode',
      when: { codeType: { $sameText: 'CPT' } },
      reason: 'CPT procedure codes are read-only. They are maintained by MRC.',
    },
    {
      action: CHANGE,
      subject: 'DiagnosisCode',
      reason: 'Diagnosis codes are read-only. They are maintained by MRC.',
    },
    {
      action: CHANGE,
      subject: 'ModifierCode',
      reason: 'Modifier codes are read-only. They are maintained by MRC.',
    },
  ],
}).withRecords<TotalAbaRecords>();

/** The names and record types of the TotalABA policy, as in `Ability<TotalAba>`. */
export type TotalAba = typeof totalaba.$types;
