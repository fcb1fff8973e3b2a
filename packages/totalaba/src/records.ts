// The vendor's description names almost no fields, so these are Rolecall's own choice.
// Dates are ISO strings: `2026-03-02` for a day, `2026-03-02T09:00:00Z` for a time.

/** A postal address. */
export interface Address {
  street: string;
  city: string;
  state: string;
  postalCode: string;
}

/** A procedure that may be billed for a student. */
export interface AllowableProcedure {
  id: string;
  studentId: string;
  procedureCodeId: string;
  modifierCodeId: string | null;
  maxUnitsPerDay: number;
}

/** A slot on the calendar. */
export interface Appointment {
  id: string;
  title: string;
  assignedToId: string;
  /** `null` when it is for no student, such as a staff meeting. */
  studentId: string | null;
  appointmentTypeId: string;
  locationId: string | null;
  start: string | Date;
  end: string | Date;
  notes: string;
}

/** A kind of appointment. */
export interface AppointmentType {
  id: string;
  name: string;
  color: string;
  defaultMinutes: number;
  billable: boolean;
}

/** A staff member's place on a student's team. */
export interface AssignedTherapist {
  id: string;
  studentId: string;
  staffMemberId: string;
  role: string;
  startDate: string;
}

/** A parent, guardian, doctor or other contact of a student. */
export interface AssociatedPerson {
  id: string;
  studentId: string;
  name: string;
  relationship: string;
  phone: string;
  email: string;
}

/** A payer's approval of a number of units. */
export interface Authorization {
  id: string;
  studentId: string;
  number: string;
  procedureCodeId: string;
  units: number;
  startDate: string;
  endDate: string;
}

/** The terms on which a funding source pays for a student. */
export interface Contract {
  id: string;
  name: string;
  studentId: string;
  /** Must be loaded with the contract: its `fundingType` decides whether the contract is restricted. */
  fundingSource: Pick<FundingSource, 'id' | 'name' | 'fundingType'>;
  rate: number;
  startDate: string;
  endDate: string | null;
}

/** A student's diagnosis. */
export interface Diagnosis {
  id: string;
  studentId: string;
  diagnosisCodeId: string;
  diagnosedOn: string;
  diagnosedBy: string;
}

/** An ICD-10-CM code. */
export interface DiagnosisCode {
  id: string;
  code: string;
  description: string;
}

/** A kind of expense. */
export interface ExpenseCategory {
  id: string;
  name: string;
  reimbursable: boolean;
}

/** An expense that a staff member had. */
export interface ExpenseEntry {
  id: string;
  staffMemberId: string;
  expenseCategoryId: string;
  date: string;
  amount: number;
  description: string;
}

/** Who pays for therapy. */
export interface FundingSource {
  id: string;
  name: string;
  /** `insurance`, in any letter case, is restricted. Other text, such as `private`, is not. */
  fundingType: string;
  contactName: string;
  phone: string;
}

/** A place of service. */
export interface Location {
  id: string;
  name: string;
  placeOfService: string;
  address: Address;
}

/** A billing modifier. */
export interface ModifierCode {
  id: string;
  code: string;
  description: string;
}

/** A billable procedure. */
export interface ProcedureCode {
  id: string;
  code: string;
  /** `CPT`, in any letter case, is restricted. Other text, such as `HCPCS`, is not. */
  codeType: string;
  description: string;
  unitMinutes: number;
}

/** Therapy that was given. */
export interface Session {
  id: string;
  studentId: string;
  staffMemberId: string;
  procedureCodeId: string;
  date: string;
  minutes: number;
  /** A session is ready for review, then completed by sign-off. */
  status: string;
  notes: string;
  signedOffById: string | null;
  billingMessage: string | null;
}

/** An administrator's approval of a session. */
export interface SessionApproval {
  id: string;
  studentId: string;
  sessionId: string;
  approvedById: string;
  approvedOn: string;
  comment: string;
}

/** Someone who works at the practice. */
export interface StaffMember {
  id: string;
  name: string;
  billingProvider: boolean;
  /** Whether appointments can be assigned to this person. */
  allowScheduling: boolean;
  jobTitle: string;
  email: string;
  phone: string;
  payRate: number;
}

/** A child in the practice's care. */
export interface Student {
  id: string;
  name: string;
  birthDate: string;
  ssn: string;
  address: Address;
  status: string;
}

/** A place where a student is seen. */
export interface StudentLocation {
  id: string;
  studentId: string;
  locationId: string;
  primary: boolean;
  directions: string;
}

/** A kind of working time. */
export interface TimeCategory {
  id: string;
  name: string;
  paid: boolean;
}

/** Time that a staff member worked. */
export interface TimeEntry {
  id: string;
  staffMemberId: string;
  timeCategoryId: string;
  date: string;
  hours: number;
  notes: string;
}

/** A list that everyone in the practice can open. */
export interface PublicList {
  id: string;
  name: string;
  description: string;
  /** The record type that it draws on. */
  recordType: string;
  columns: string[];
}

/** A report that can be run and exported. */
export interface Report extends PublicList {}

/** The type of each subject's records. */
export interface TotalAbaRecords {
  AllowableProcedure: AllowableProcedure;
  Appointment: Appointment;
  AppointmentType: AppointmentType;
  AssignedTherapist: AssignedTherapist;
  AssociatedPerson: AssociatedPerson;
  Authorization: Authorization;
  Contract: Contract;
  Diagnosis: Diagnosis;
  DiagnosisCode: DiagnosisCode;
  ExpenseCategory: ExpenseCategory;
  ExpenseEntry: ExpenseEntry;
  FundingSource: FundingSource;
  Location: Location;
  ModifierCode: ModifierCode;
  ProcedureCode: ProcedureCode;
  Session: Session;
  SessionApproval: SessionApproval;
  StaffMember: StaffMember;
  Student: Student;
  StudentLocation: StudentLocation;
  TimeCategory: TimeCategory;
  TimeEntry: TimeEntry;
  PublicList: PublicList;
  Report: Report;
}
