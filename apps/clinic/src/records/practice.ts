import type { TotalAbaRecords } from 'rolecall/totalaba';
import type { care } from './care.ts';
import {
  address,
  code,
  date,
  description,
  email,
  name,
  notes,
  oneOf,
  phone,
  staffMember,
} from './common-fields.ts';
import type { Descriptions } from './types.ts';

const savedQuery = [
  name,
  { field: 'recordType', label: 'Record type', kind: 'recordType' },
  { ...description, kind: 'longText', optional: true },
  { field: 'columns', label: 'Columns', kind: 'columns', detailOnly: true },
] as const;

/** The types that are about running the practice. */
export const practice: Descriptions<Exclude<keyof TotalAbaRecords, keyof typeof care>> = {
  StaffMember: {
    noun: 'staff member',
    summary: 'Everyone who works at the practice.',
    title: ['name'],
    fields: [
      name,
      { field: 'jobTitle', label: 'Job title', kind: 'text' },
      email,
      { ...phone, detailOnly: true },
      { field: 'payRate', label: 'Pay rate', kind: 'money' },
      { field: 'billingProvider', label: 'Billing provider', kind: 'boolean' },
      { field: 'allowScheduling', label: 'Allow Scheduling', kind: 'boolean' },
    ],
  },
  TimeEntry: {
    noun: 'time entry',
    summary: 'Hours worked.',
    title: ['staffMemberId', 'date'],
    fields: [
      staffMember,
      date,
      { field: 'timeCategoryId', label: 'Category', kind: 'reference', to: 'TimeCategory' },
      { field: 'hours', label: 'Hours', kind: 'number' },
      notes,
    ],
  },
  ExpenseEntry: {
    noun: 'expense',
    summary: 'What staff have spent on the practice’s behalf.',
    title: ['description'],
    fields: [
      description,
      staffMember,
      { field: 'expenseCategoryId', label: 'Category', kind: 'reference', to: 'ExpenseCategory' },
      date,
      { field: 'amount', label: 'Amount', kind: 'money' },
    ],
  },
  FundingSource: {
    noun: 'funding source',
    summary: 'Who pays for therapy.',
    title: ['name'],
    fields: [
      name,
      {
        field: 'fundingType',
        label: 'Funding type',
        kind: 'choice',
        options: { insurance: 'Insurance', private: 'Private', school: 'School', grant: 'Grant' },
      },
      { field: 'contactName', label: 'Contact', kind: 'text', optional: true },
      phone,
    ],
  },
  AppointmentType: {
    noun: 'appointment type',
    summary: 'The kinds of booking, and their colors on the calendar.',
    title: ['name'],
    fields: [
      name,
      {
        field: 'color',
        label: 'Color',
        kind: 'choice',
        options: {
          teal: 'Teal',
          indigo: 'Indigo',
          orange: 'Orange',
          grape: 'Purple',
          gray: 'Gray',
        },
      },
      { field: 'defaultMinutes', label: 'Usual minutes', kind: 'number' },
      { field: 'billable', label: 'Billable', kind: 'boolean' },
    ],
  },
  TimeCategory: {
    noun: 'time category',
    summary: 'The kinds of working time.',
    title: ['name'],
    fields: [name, { field: 'paid', label: 'Paid', kind: 'boolean' }],
  },
  ExpenseCategory: {
    noun: 'expense category',
    summary: 'The kinds of expense.',
    title: ['name'],
    fields: [name, { field: 'reimbursable', label: 'Reimbursable', kind: 'boolean' }],
  },
  Location: {
    noun: 'location',
    summary: 'Places of service.',
    title: ['name'],
    fields: [
      name,
      { field: 'placeOfService', label: 'Place of service', kind: 'text' },
      ...address,
    ],
  },
  ProcedureCode: {
    noun: 'procedure code',
    summary: 'The procedures that can be billed.',
    title: ['code', 'description'],
    fields: [
      code,
      { field: 'codeType', label: 'Code type', ...oneOf('CPT', 'HCPCS', 'Internal') },
      description,
      { field: 'unitMinutes', label: 'Minutes a unit', kind: 'number' },
    ],
  },
  DiagnosisCode: {
    noun: 'diagnosis code',
    summary: 'ICD-10-CM codes.',
    title: ['code', 'description'],
    fields: [code, description],
  },
  ModifierCode: {
    noun: 'modifier code',
    summary: 'Billing modifiers.',
    title: ['code'],
    fields: [code, description],
  },
  PublicList: {
    noun: 'list',
    summary: 'Shared lists. Each shows you only what you may see.',
    title: ['name'],
    fields: savedQuery,
  },
  Report: {
    noun: 'report',
    summary: 'Run a report, or export it for a spreadsheet.',
    title: ['name'],
    fields: savedQuery,
  },
};
