import { AbilityBuilder, createMongoAbility } from '@casl/ability';

// The TotalABA groups as a CASL user would write them: plain equalities, and no rule for missing values.

const DAILY_WORK = ['Appointment', 'Diagnosis', 'ExpenseEntry', 'Session', 'Student', 'TimeEntry'];
const CASES = ['AllowableProcedure', 'AssociatedPerson', 'Authorization'];
const SETUP = [
  'AppointmentType',
  'AssignedTherapist',
  'Contract',
  'ExpenseCategory',
  'FundingSource',
  'ProcedureCode',
  'StudentLocation',
  'TimeCategory',
];
const CODES = ['DiagnosisCode', 'Location', 'ModifierCode'];
const OF_A_STUDENT = [
  ...CASES,
  'Appointment',
  'AssignedTherapist',
  'Contract',
  'Diagnosis',
  'Session',
  'SessionApproval',
  'StudentLocation',
];
const EDIT = ['create', 'update'];

/** The ability of an Administrator, a Therapist, or a Therapist who is limited to some students. */
export function defineAbilityFor({ id, group, custom }) {
  const { can, cannot, build } = new AbilityBuilder(createMongoAbility);
  can('read', [...DAILY_WORK, ...CASES, ...SETUP, ...CODES, 'Calendar', 'PublicList']);
  can('assign', 'StaffMember', { allowScheduling: true });
  can(EDIT, DAILY_WORK);
  if (group === 'administrator') {
    can(EDIT, [...CASES, ...SETUP]);
    can(['read', ...EDIT], ['StaffMember', 'SessionApproval']);
    can('read', 'ScheduleView');
    can('viewOnCalendar', 'Appointment');
    cannot(EDIT, 'Contract', { 'fundingSource.fundingType': 'insurance' });
    cannot(EDIT, 'FundingSource', { fundingType: 'insurance' });
    cannot(EDIT, 'ProcedureCode', { codeType: 'CPT' });
  } else {
    can('read', 'StaffMember', ['id', 'name', 'billingProvider']);
    can('viewOnCalendar', 'Appointment', { assignedToId: id });
  }
  if (custom) {
    cannot('manage', 'Student', { id: { $nin: custom.scopes.students } });
    cannot('manage', OF_A_STUDENT, { studentId: { $nin: custom.scopes.students } });
  }
  return build();
}
