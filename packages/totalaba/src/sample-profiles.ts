import type { Profile } from 'rolecall';
import type { TotalAba } from './policy.ts';

const schedulable = { allowScheduling: true } as const;

/** Synthetic users, one for each kind of access that a practice is likely to set up. */
export const sampleProfiles = {
  administrator: { id: 'staff-1', group: 'administrator' },
  bcba: { id: 'staff-2', group: 'bcba', settings: schedulable },
  officeStaff: { id: 'staff-3', group: 'officeStaff' },
  therapist: { id: 'staff-4', group: 'therapist', settings: schedulable },
  basicUser: { id: 'staff-5', group: 'basicUser' },
  /** Signs sessions off, and manages lists and reports. */
  supervisingBcba: {
    id: 'staff-6',
    group: 'bcba',
    settings: { ...schedulable, allowSessionSignOffs: true },
    permissions: ['listAndReportManagement'],
  },
  /** A billing clerk: edits contracts, funding sources and timesheets, and runs reports. */
  basicUserWithGrants: {
    id: 'staff-7',
    group: 'basicUser',
    writable: ['Contract', 'ExpenseEntry', 'FundingSource', 'TimeEntry'],
    permissions: ['runReports'],
  },
  /** A therapist who is limited to two named students. */
  customNamedStudents: {
    id: 'staff-8',
    group: 'custom',
    settings: schedulable,
    permissions: ['runReports'],
    custom: { basedOn: 'therapist', scopes: { students: ['student-1', 'student-2'] } },
  },
  /** An office assistant who cannot see some fields, nor change another. */
  customFieldLimits: {
    id: 'staff-9',
    group: 'custom',
    permissions: ['runReports'],
    custom: {
      basedOn: 'officeStaff',
      deny: [
        { action: 'read', subject: 'Student', fields: ['ssn', 'address'] },
        { action: 'update', subject: 'Student', fields: ['birthDate'] },
        { action: 'read', subject: 'Contract', fields: ['rate'] },
      ],
    },
  },
} as const satisfies Record<string, Profile<TotalAba>>;
