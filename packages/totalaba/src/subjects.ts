const CRUD = ['read', 'create', 'update', 'delete'] as const;
const ADDRESS = [
  'address',
  'address.street',
  'address.city',
  'address.state',
  'address.postalCode',
] as const;
const SAVED_QUERY = ['id', 'name', 'description', 'recordType', 'columns'] as const;

export const recordSubjects = {
  AllowableProcedure: {
    label: 'Allowable Procedures',
    fields: ['id', 'studentId', 'procedureCodeId', 'modifierCodeId', 'maxUnitsPerDay'],
  },
  Appointment: {
    label: 'Appointments',
    actions: [...CRUD, 'viewOnCalendar'],
    actionLabels: { viewOnCalendar: 'view on the calendar' },
    fields: [
      'id',
      'title',
      'assignedToId',
      'studentId',
      'appointmentTypeId',
      'locationId',
      'start',
      'end',
      'notes',
    ],
  },
  AppointmentType: {
    label: 'Appointment Types',
    fields: ['id', 'name', 'color', 'defaultMinutes', 'billable'],
  },
  AssignedTherapist: {
    label: 'Assigned Therapist',
    fields: ['id', 'studentId', 'staffMemberId', 'role', 'startDate'],
  },
  AssociatedPerson: {
    label: 'Associated People',
    fields: ['id', 'studentId', 'name', 'relationship', 'phone', 'email'],
  },
  Authorization: {
    label: 'Authorizations',
    fields: ['id', 'studentId', 'number', 'procedureCodeId', 'units', 'startDate', 'endDate'],
  },
  Contract: {
    label: 'Contracts',
    fields: [
      'id',
      'name',
      'studentId',
      'fundingSource',
      'fundingSource.id',
      'fundingSource.name',
      'fundingSource.fundingType',
      'rate',
      'startDate',
      'endDate',
    ],
  },
  Diagnosis: {
    label: 'Diagnoses',
    fields: ['id', 'studentId', 'diagnosisCodeId', 'diagnosedOn', 'diagnosedBy'],
  },
  DiagnosisCode: { label: 'Diagnosis Codes', fields: ['id', 'code', 'description'] },
  ExpenseCategory: { label: 'Expense Categories', fields: ['id', 'name', 'reimbursable'] },
  ExpenseEntry: {
    label: 'Expense Tracking',
    fields: ['id', 'staffMemberId', 'expenseCategoryId', 'date', 'amount', 'description'],
  },
  FundingSource: {
    label: 'Funding Sources',
    fields: ['id', 'name', 'fundingType', 'contactName', 'phone'],
  },
  Location: { label: 'Locations', fields: ['id', 'name', 'placeOfService', ...ADDRESS] },
  ModifierCode: { label: 'Modifier Codes', fields: ['id', 'code', 'description'] },
  ProcedureCode: {
    label: 'Procedure Codes',
    fields: ['id', 'code', 'codeType', 'description', 'unitMinutes'],
  },
  Session: {
    label: 'Sessions',
    actions: [...CRUD, 'signOff'],
    // Completing a session is signing it off, by whatever route the status is written.
    transitions: { signOff: { status: { $sameText: 'completed' } } },
    fields: [
      'id',
      'studentId',
      'staffMemberId',
      'procedureCodeId',
      'date',
      'minutes',
      'status',
      'notes',
      'signedOffById',
      'billingMessage',
    ],
  },
  SessionApproval: {
    label: 'Session Approvals',
    fields: ['id', 'studentId', 'sessionId', 'approvedById', 'approvedOn', 'comment'],
  },
  StaffMember: {
    label: 'Staff Members',
    actions: [...CRUD, 'assign'],
    fields: [
      'id',
      'name',
      'billingProvider',
      'allowScheduling',
      'jobTitle',
      'email',
      'phone',
      'payRate',
    ],
  },
  Student: { label: 'Students', fields: ['id', 'name', 'birthDate', 'ssn', ...ADDRESS, 'status'] },
  StudentLocation: {
    label: 'Student Locations',
    fields: ['id', 'studentId', 'locationId', 'primary', 'directions'],
  },
  TimeCategory: { label: 'Time Categories', fields: ['id', 'name', 'paid'] },
  TimeEntry: {
    label: 'Time Tracking',
    fields: ['id', 'staffMemberId', 'timeCategoryId', 'date', 'hours', 'notes'],
  },
} as const;

export const otherSubjects = {
  Calendar: { label: 'Calendar', actions: ['read'] },
  ScheduleView: { label: 'Schedule Views', actions: ['read'] },
  PublicList: { label: 'Public Lists', fields: SAVED_QUERY },
  Report: { label: 'Reports', actions: [...CRUD, 'run', 'export'], fields: SAVED_QUERY },
} as const;

/** One of the 22 record types. */
export type RecordType = keyof typeof recordSubjects;

/** The 22 record types, in the order of their names. */
export const recordTypes: readonly RecordType[] = Object.freeze(
  Object.keys(recordSubjects) as RecordType[],
);
