import { recordTypes, totalaba } from 'rolecall/totalaba';
import { describe, expect, test, vi } from 'vitest';

const GROUPS = ['administrator', 'bcba', 'officeStaff', 'therapist', 'basicUser'];

// Written out from the vendor's description. r: read, c: create, u: update, v: viewOnCalendar, a: assign.
// The sixth column is a Basic User whose profile lists every subject as writable.
const TABLE = `
  AllowableProcedure  rcu   rcu   rcu   r     r    r     Allowable Procedures
  Appointment         rcuv  rcuv  rcuv  rcuv  rv   rcuv  Appointments
  AppointmentType     rcu   r     r     r     r    rcu   Appointment Types
  AssignedTherapist   rcu   r     r     r     r    rcu   Assigned Therapist
  AssociatedPerson    rcu   rcu   rcu   r     r    rcu   Associated People
  Authorization       rcu   rcu   rcu   r     r    rcu   Authorizations
  Contract            rcu   r     r     r     r    rcu   Contracts
  Diagnosis           rcu   rcu   rcu   rcu   r    rcu   Diagnoses
  DiagnosisCode       r     r     r     r     r    r     Diagnosis Codes
  ExpenseCategory     rcu   r     r     r     r    rcu   Expense Categories
  ExpenseEntry        rcu   rcu   rcu   rcu   r    rcu   Expense Tracking
  FundingSource       rcu   r     r     r     r    rcu   Funding Sources
  Location            r     r     r     r     r    r     Locations
  ModifierCode        r     r     r     r     r    r     Modifier Codes
  ProcedureCode       rcu   r     r     r     r    r     Procedure Codes
  Session             rcu   rcu   rcu   rcu   r    rcu   Sessions
  SessionApproval     rcu   -     -     -     -    -     Session Approvals
  StaffMember         rcua  ra    ra    ra    ra   ra    Staff Members
  Student             rcu   rcu   rcu   rcu   r    rcu   Students
  StudentLocation     rcu   r     r     r     r    rcu   Student Locations
  TimeCategory        rcu   r     r     r     r    rcu   Time Categories
  TimeEntry           rcu   rcu   rcu   rcu   r    rcu   Time Tracking
  Calendar            r     r     r     r     r    r     Calendar
  ScheduleView        r     r     r     -     -    -     Schedule Views
  PublicList          r     r     r     r     r    r     Public Lists
  Report              -     -     -     -     -    -     Reports
`
  .trim()
  .split('\n')
  .map((line) => line.trim().split(/ {2,}/));

const LETTERS = { r: 'read', c: 'create', u: 'update', v: 'viewOnCalendar', a: 'assign' };
const ordinary = {
  id: 'x',
  studentId: 's1',
  assignedToId: 'me',
  allowScheduling: true,
  fundingType: 'private',
  fundingSource: { fundingType: 'private' },
  codeType: 'HCPCS',
};
const as = (group, parts = {}) => totalaba.abilityFor({ id: 'me', group, ...parts });
const allowed = (ability, subject, options?) =>
  totalaba.subjects[subject].actions.filter((action) => ability.allows(action, subject, options));
const actionsOf = (cell) => Array.from(cell, (letter) => LETTERS[letter] ?? []).flat();

test('the policy has these subjects, labels and actions, and no others', () => {
  expect(Object.entries(totalaba.subjects).map(([id, { label }]) => [id, label])).toEqual(
    TABLE.map((row) => [row[0], row[7]]),
  );
  expect(recordTypes).toEqual(TABLE.slice(0, 22).map(([subject]) => subject));
  for (const type of recordTypes) {
    expect(totalaba.subjects[type].actions.slice(0, 4)).toEqual([
      'read',
      'create',
      'update',
      'delete',
    ]);
    expect(totalaba.subjects[type].fields).toContain('id');
  }
  expect(Object.values(totalaba.groups).map(({ label }) => label)).toEqual([
    'Administrator',
    'BCBA',
    'Office Staff',
    'Therapist',
    'Basic User',
    'Custom',
  ]);
});

describe.each(TABLE)('%s', (subject, ...cells) => {
  test.each(GROUPS)('%s, and a Custom user based on it', (group) => {
    const expected = actionsOf(cells[GROUPS.indexOf(group)]);
    for (const ability of [as(group), as('custom', { custom: { basedOn: group } })]) {
      expect(allowed(ability, subject)).toEqual(expected);
      expect(allowed(ability, subject, { record: ordinary })).toEqual(expected);
    }
  });

  test('a Basic User who is granted it', () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect(
      allowed(as('basicUser', { writable: [subject] }), subject, { record: ordinary }),
    ).toEqual(actionsOf(cells[5]));
    expect(allowed(as('therapist', { writable: [subject] }), subject)).toEqual(actionsOf(cells[3]));
  });

  test('a Custom user based on nothing', () => {
    expect(allowed(as('custom'), subject)).toEqual([]);
  });
});

describe.each(GROUPS)('%s', (group) => {
  const staff = {
    id: 'me',
    name: 'Ada',
    billingProvider: true,
    allowScheduling: true,
    email: 'a@example.com',
    payRate: 30,
    added: 1,
  };
  const seesAll = ['administrator', 'bcba', 'officeStaff'].includes(group);

  test('staff fields, on their own record too', () => {
    expect(as(group).redact('StaffMember', staff)).toEqual(
      group === 'administrator' ? staff : { id: 'me', name: 'Ada', billingProvider: true },
    );
  });

  test('other people’s appointments are always readable, but on the calendar only for some', () => {
    const record = { assignedToId: 'other', studentId: 's1' };
    expect(as(group).allows('read', 'Appointment', { record })).toBe(true);
    expect(as(group).allows('viewOnCalendar', 'Appointment', { record })).toBe(seesAll);
  });

  test('only staff with Allow Scheduling can be assigned', () => {
    const people = [
      { allowScheduling: true },
      { allowScheduling: false },
      { allowScheduling: null },
      {},
    ];
    expect(as(group).filter('assign', 'StaffMember', people)).toEqual([{ allowScheduling: true }]);
  });

  test.each([
    [{ settings: { allowScheduling: true } }, []],
    [{ settings: { allowSessionSignOffs: true } }, ['signOff Session']],
    [{ permissions: ['runReports'] }, ['read Report', 'run Report', 'export Report']],
    [
      { permissions: ['listAndReportManagement'] },
      [
        'create PublicList',
        'update PublicList',
        'read Report',
        'create Report',
        'update Report',
        'run Report',
        'export Report',
      ],
    ],
  ])('%j adds just %j', (parts, added) => {
    const everything = (ability) =>
      TABLE.flatMap(([subject]) =>
        allowed(ability, subject).map((action) => `${action} ${subject}`),
      );
    const without = everything(as(group));
    const including = everything(as(group, parts));
    expect(including.filter((deed) => !without.includes(deed))).toEqual(added);
    expect(including).toHaveLength(without.length + added.length);
  });
});

test.each([
  ['therapist', ['update', 'Contract'], 'The Therapist group cannot update Contracts.'],
  ['bcba', ['read', 'SessionApproval'], 'The BCBA group cannot read Session Approvals.'],
  [
    'administrator',
    ['signOff', 'Session'],
    'You need “Allow Session Sign-Offs” to sign off Sessions.',
  ],
  [
    'administrator',
    ['run', 'Report'],
    'You need “List & Report Management” or “Run Reports” to run Reports.',
  ],
  [
    'bcba',
    ['read', 'StaffMember', { field: 'payRate' }],
    'You can see only a staff member’s name and whether they are a billing provider.',
  ],
  [
    'therapist',
    ['viewOnCalendar', 'Appointment', { record: { assignedToId: 'other' } }],
    'Your calendar shows only the appointments that are assigned to you.',
  ],
  [
    'bcba',
    ['assign', 'StaffMember', { record: { allowScheduling: false } }],
    'Appointments can only be assigned to staff members who have Allow Scheduling.',
  ],
])('a %s who asks %j is told why not', (group, question, reason) => {
  expect(as(group).explain(...question)).toMatchObject({ allowed: false, reason });
});

test('a profile as a back end sends it', () => {
  const sent =
    '\uFEFF{"id":17,"group":"OFFICE_STAFF","writable":null,"permissions":["List & Report Management"],"settings":{"Allow Scheduling":"Yes","allow_session_sign_offs":"false"},"custom":null}';
  expect(totalaba.parseProfile(sent)).toEqual({
    id: '17',
    group: 'officeStaff',
    writable: [],
    permissions: ['listAndReportManagement'],
    settings: { allowScheduling: true, allowSessionSignOffs: false },
    attributes: {},
  });
});
