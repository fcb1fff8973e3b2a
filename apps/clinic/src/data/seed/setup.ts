import type { Address } from 'rolecall/totalaba';
import { numbered } from './build.ts';

function inColumbus(street: string, postalCode: string): Address {
  return { street, city: 'Columbus', state: 'OH', postalCode };
}

const PROCEDURES = [
  ['97151', 'CPT', 'Assessment'],
  ['97152', 'CPT', 'Assessment support'],
  ['97153', 'CPT', 'Direct therapy'],
  ['97154', 'CPT', 'Group therapy'],
  ['97155', 'CPT', 'Analyst-led therapy'],
  ['97156', 'CPT', 'Caregiver coaching'],
  ['97157', 'CPT', 'Caregiver workshop'],
  ['97158', 'CPT', 'Analyst-led group'],
  ['H2019', 'HCPCS', 'Behavioral services'],
  ['SCH01', 'Internal', 'School consultation'],
] as const;

/** The records that do not depend on the date or on a student. */
export const setup = {
  AppointmentType: numbered('appointment-type', [
    { name: 'Direct therapy', color: 'teal', defaultMinutes: 120, billable: true },
    { name: 'Supervision', color: 'indigo', defaultMinutes: 90, billable: true },
    { name: 'Caregiver coaching', color: 'orange', defaultMinutes: 60, billable: true },
    { name: 'Assessment', color: 'grape', defaultMinutes: 120, billable: true },
    { name: 'Team meeting', color: 'gray', defaultMinutes: 60, billable: false },
  ]),
  DiagnosisCode: numbered('diagnosis-code', [
    { code: 'F84.0', description: 'Autistic disorder' },
    { code: 'F84.5', description: 'Asperger’s syndrome' },
    { code: 'F84.9', description: 'Pervasive developmental disorder, unspecified' },
  ]),
  ModifierCode: numbered('modifier-code', [
    { code: 'HM', description: 'Provider without a bachelor’s degree' },
    { code: 'HN', description: 'Provider with a bachelor’s degree' },
    { code: 'HO', description: 'Provider with a master’s degree' },
    { code: 'HP', description: 'Provider with a doctorate' },
  ]),
  ProcedureCode: numbered(
    'procedure-code',
    PROCEDURES.map(([code, codeType, description]) => ({
      code,
      codeType,
      description,
      unitMinutes: 15,
    })),
  ),
  ExpenseCategory: numbered('expense-category', [
    { name: 'Mileage', reimbursable: true },
    { name: 'Therapy materials', reimbursable: true },
    { name: 'Training', reimbursable: true },
    { name: 'Meals', reimbursable: false },
  ]),
  TimeCategory: numbered('time-category', [
    { name: 'Direct care', paid: true },
    { name: 'Administration', paid: true },
    { name: 'Travel', paid: true },
    { name: 'Unpaid leave', paid: false },
  ]),
  FundingSource: numbered('funding-source', [
    {
      name: 'Bluestem Health Plan',
      fundingType: 'insurance',
      contactName: 'Provider relations',
      phone: '(800) 555-0170',
    },
    {
      name: 'Family self-pay',
      fundingType: 'private',
      contactName: 'Front office',
      phone: '(614) 555-0171',
    },
    {
      name: 'Harborlight Mutual',
      fundingType: 'insurance',
      contactName: 'Claims desk',
      phone: '(800) 555-0172',
    },
    {
      name: 'Maple Run School District',
      fundingType: 'school',
      contactName: 'Student services',
      phone: '(614) 555-0173',
    },
  ]),
  Location: numbered('location', [
    {
      name: 'Main clinic',
      placeOfService: '11 (office)',
      address: inColumbus('200 Larkspur Way', '43215'),
    },
    {
      name: 'North clinic',
      placeOfService: '11 (office)',
      address: inColumbus('85 Sycamore Commons', '43235'),
    },
    {
      name: 'Maple Run Elementary',
      placeOfService: '03 (school)',
      address: inColumbus('12 Schoolhouse Road', '43214'),
    },
  ]),
  PublicList: numbered('list', [
    {
      name: 'Student roster',
      description: 'Every student, with their city and status.',
      recordType: 'Student',
      columns: ['name', 'birthDate', 'address.city', 'status'],
    },
    {
      name: 'Staff directory',
      description: 'How to reach each colleague.',
      recordType: 'StaffMember',
      columns: ['name', 'jobTitle', 'email', 'phone', 'billingProvider'],
    },
    {
      name: 'Family contacts',
      description: 'Who to call for each student.',
      recordType: 'AssociatedPerson',
      columns: ['name', 'studentId', 'relationship', 'phone'],
    },
  ]),
  Report: numbered('report', [
    {
      name: 'Student census',
      description: 'Identity and address details, for payer audits.',
      recordType: 'Student',
      columns: ['name', 'birthDate', 'ssn', 'address.street', 'address.city', 'status'],
    },
    {
      name: 'Sessions for billing',
      description: 'Each session, with its procedure and status.',
      recordType: 'Session',
      columns: ['studentId', 'date', 'staffMemberId', 'procedureCodeId', 'minutes', 'status'],
    },
    {
      name: 'Contract rates',
      description: 'What each funding source pays.',
      recordType: 'Contract',
      columns: ['name', 'studentId', 'fundingSource', 'rate'],
    },
    {
      name: 'Payroll rates',
      description: 'Hourly pay for each staff member.',
      recordType: 'StaffMember',
      columns: ['name', 'jobTitle', 'email', 'payRate', 'billingProvider'],
    },
  ]),
};
