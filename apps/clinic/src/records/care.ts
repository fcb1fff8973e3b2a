import {
  address,
  date,
  email,
  endDate,
  location,
  name,
  notes,
  oneOf,
  phone,
  procedure,
  staffMember,
  startDate,
  student,
} from './common-fields.ts';
import type { Descriptions } from './types.ts';

export const READY = 'Ready for review';
export const COMPLETED = 'Completed';

/** The types that are about one student's care. */
export const care: Descriptions<
  | 'Student'
  | 'Appointment'
  | 'Session'
  | 'SessionApproval'
  | 'Diagnosis'
  | 'AssociatedPerson'
  | 'AssignedTherapist'
  | 'StudentLocation'
  | 'Authorization'
  | 'AllowableProcedure'
  | 'Contract'
> = {
  Student: {
    noun: 'student',
    summary: 'The children in the practice’s care.',
    title: ['name'],
    fields: [
      name,
      { field: 'birthDate', label: 'Date of birth', kind: 'date' },
      { field: 'ssn', label: 'SSN', kind: 'text', optional: true },
      ...address,
      { field: 'status', label: 'Status', ...oneOf('Active', 'Waitlisted', 'Discharged') },
    ],
  },
  Appointment: {
    noun: 'appointment',
    summary: 'Every booking, whoever it is assigned to.',
    title: ['title'],
    fields: [
      { field: 'title', label: 'Title', kind: 'text' },
      { ...student, optional: true },
      { ...staffMember, field: 'assignedToId', label: 'Assigned To', assigns: true },
      {
        field: 'appointmentTypeId',
        label: 'Type',
        kind: 'reference',
        to: 'AppointmentType',
        detailOnly: true,
      },
      { field: 'start', label: 'Starts', kind: 'dateTime' },
      { field: 'end', label: 'Ends', kind: 'dateTime', detailOnly: true },
      { ...location, optional: true },
      notes,
    ],
  },
  Session: {
    noun: 'session',
    summary: 'Therapy that was given. Sign-off completes a session for billing.',
    title: ['studentId', 'date'],
    fields: [
      student,
      date,
      staffMember,
      procedure,
      { field: 'minutes', label: 'Minutes', kind: 'number' },
      { field: 'status', label: 'Status', ...oneOf('In progress', READY, COMPLETED) },
      notes,
      {
        field: 'signedOffById',
        label: 'Signed off by',
        kind: 'reference',
        to: 'StaffMember',
        system: true,
        detailOnly: true,
      },
      {
        field: 'billingMessage',
        label: 'Billing message',
        kind: 'longText',
        system: true,
        detailOnly: true,
      },
    ],
  },
  SessionApproval: {
    noun: 'session approval',
    summary: 'Sessions that have been checked for payroll.',
    title: ['sessionId'],
    fields: [
      student,
      { field: 'sessionId', label: 'Session', kind: 'reference', to: 'Session' },
      { ...staffMember, field: 'approvedById', label: 'Approved by' },
      { ...date, field: 'approvedOn', label: 'Approved on' },
      { field: 'comment', label: 'Comment', kind: 'longText', optional: true },
    ],
  },
  Diagnosis: {
    noun: 'diagnosis',
    summary: 'What each student has been diagnosed with, and by whom.',
    title: ['studentId', 'diagnosisCodeId'],
    fields: [
      student,
      { field: 'diagnosisCodeId', label: 'Diagnosis', kind: 'reference', to: 'DiagnosisCode' },
      { field: 'diagnosedOn', label: 'Diagnosed on', kind: 'date' },
      { field: 'diagnosedBy', label: 'Diagnosed by', kind: 'text' },
    ],
  },
  AssociatedPerson: {
    noun: 'person',
    summary: 'Parents, guardians, doctors and teachers.',
    title: ['name'],
    fields: [
      name,
      student,
      {
        field: 'relationship',
        label: 'Relationship',
        ...oneOf('Mother', 'Father', 'Guardian', 'Pediatrician', 'Teacher'),
      },
      phone,
      email,
    ],
  },
  AssignedTherapist: {
    noun: 'assignment',
    summary: 'Who is on each student’s team.',
    title: ['studentId', 'staffMemberId'],
    fields: [
      student,
      staffMember,
      { field: 'role', label: 'Role', ...oneOf('Lead therapist', 'Therapist', 'Supervisor') },
      startDate,
    ],
  },
  StudentLocation: {
    noun: 'student location',
    summary: 'Where each student is seen.',
    title: ['studentId', 'locationId'],
    fields: [
      student,
      location,
      { field: 'primary', label: 'Primary location', kind: 'boolean' },
      { field: 'directions', label: 'Directions', kind: 'longText', optional: true },
    ],
  },
  Authorization: {
    noun: 'authorization',
    summary: 'The units that payers have approved.',
    title: ['number'],
    fields: [
      { field: 'number', label: 'Number', kind: 'text' },
      student,
      procedure,
      { field: 'units', label: 'Units', kind: 'number' },
      startDate,
      endDate,
    ],
  },
  AllowableProcedure: {
    noun: 'allowable procedure',
    summary: 'What may be billed for each student.',
    title: ['studentId', 'procedureCodeId'],
    fields: [
      student,
      procedure,
      {
        field: 'modifierCodeId',
        label: 'Modifier',
        kind: 'reference',
        to: 'ModifierCode',
        optional: true,
      },
      { field: 'maxUnitsPerDay', label: 'Most units a day', kind: 'number' },
    ],
  },
  Contract: {
    noun: 'contract',
    summary: 'The terms on which each student’s therapy is paid for.',
    title: ['name'],
    fields: [
      name,
      student,
      {
        field: 'fundingSource',
        label: 'Funding source',
        kind: 'embedded',
        to: 'FundingSource',
        copies: ['id', 'name', 'fundingType'],
      },
      { field: 'rate', label: 'Hourly rate', kind: 'money' },
      startDate,
      { ...endDate, optional: true, detailOnly: true },
    ],
  },
};
