export { calendarRules } from './calendar-rules.ts';
export { type TotalAba, totalaba } from './policy.ts';
export type {
  Address,
  AllowableProcedure,
  Appointment,
  AppointmentType,
  AssignedTherapist,
  AssociatedPerson,
  Authorization,
  Contract,
  Diagnosis,
  DiagnosisCode,
  ExpenseCategory,
  ExpenseEntry,
  FundingSource,
  Location,
  ModifierCode,
  ProcedureCode,
  PublicList,
  Report,
  Session,
  SessionApproval,
  StaffMember,
  Student,
  StudentLocation,
  TimeCategory,
  TimeEntry,
  TotalAbaRecords,
} from './records.ts';
export { sampleProfiles } from './sample-profiles.ts';
export { type RecordType, recordTypes } from './subjects.ts';
