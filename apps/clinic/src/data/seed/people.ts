import type { AssociatedPerson, StaffMember, Student } from 'rolecall/totalaba';

// Everyone here is invented. No SSN starts with 000, and 555-01xx numbers are kept for fiction.

const STAFF = [
  ['Margaret Okafor', 'Practice director', 61.5, ''],
  ['Priya Raman', 'Behavior analyst', 52.25, 'bills scheduled'],
  ['Daniel Whitfield', 'Front office lead', 26.75, ''],
  ['Jordan Alvarez', 'Senior behavior technician', 28.4, 'scheduled'],
  ['Hannah Lindqvist', 'Quality auditor', 33.1, ''],
  ['Marcus Bell', 'Clinical supervisor', 57.8, 'bills scheduled'],
  ['Sofia Marchetti', 'Billing clerk', 27.35, ''],
  ['Theo Nakamura', 'Contract behavior technician', 31.65, 'scheduled'],
  ['Grace Adeyemi', 'Office assistant', 22.9, ''],
  ['Nadia Haddad', 'Behavior technician', 25.15, 'scheduled'],
] as const;

export const staff: readonly StaffMember[] = STAFF.map(
  ([name, jobTitle, payRate, flags], index) => ({
    id: `staff-${index + 1}`,
    name,
    jobTitle,
    payRate,
    billingProvider: flags.includes('bills'),
    allowScheduling: flags.includes('scheduled'),
    email: `${name.toLowerCase().replace(' ', '.')}@larkspur.example`,
    phone: `(614) 555-01${10 + index}`,
  }),
);

const STUDENTS = [
  ['Ava Thompson', '2019-04-12', '418 Alder Court', 'Westerville', '43081', 'Renee', 'Mother'],
  ['Liam Chen', '2018-09-03', '77 Foxglove Lane', 'Dublin', '43017', 'Victor', 'Father'],
  ['Noah Castellano', '2020-01-27', '1290 Quarry Road', 'Hilliard', '43026', 'Elena', 'Mother'],
  ['Isla Fitzgerald', '2017-06-18', '56 Heron Way', 'Gahanna', '43230', 'Colm', 'Father'],
  ['Mateo Rivas', '2021-02-09', '903 Linden Avenue', 'Grove City', '43123', 'Lucia', 'Mother'],
  ['Zoe Kowalski', '2019-11-30', '34 Millrace Drive', 'Powell', '43065', 'Irene', 'Guardian'],
  ['Elijah Brooks', '2016-08-21', '2215 Tamarack Street', 'Bexley', '43209', 'Andre', 'Father'],
  ['Amara Diallo', '2020-07-05', '640 Orchard Bend', 'Worthington', '43085', 'Fatou', 'Mother'],
  ['Owen Petrov', '2022-03-14', '18 Kestrel Place', 'Dublin', '43016', 'Mila', 'Mother'],
  ['Ruby Sandoval', '2015-12-02', '771 Juniper Trail', 'Hilliard', '43026', 'Hector', 'Father'],
] as const;

/** The first eight students are in therapy. */
export const ACTIVE_STUDENTS = 8;

export const students: readonly Student[] = STUDENTS.map(
  ([name, birthDate, street, city, postalCode], index) => ({
    id: `student-${index + 1}`,
    name,
    birthDate,
    ssn: `000-${41 + index * 3}-${2817 + index * 613}`,
    address: { street, city, state: 'OH', postalCode },
    status: ['Waitlisted', 'Discharged'][index - ACTIVE_STUDENTS] ?? 'Active',
  }),
);

const parents = STUDENTS.map(([child, , , , , first, relationship], index) => ({
  studentId: `student-${index + 1}`,
  name: `${first} ${child.split(' ')[1]}`,
  relationship,
}));

export const associatedPeople: readonly AssociatedPerson[] = [
  ...parents,
  { studentId: 'student-1', name: 'Dr. Helen Marsh', relationship: 'Pediatrician' },
  { studentId: 'student-2', name: 'Paul Ostrander', relationship: 'Teacher' },
].map((person, index) => ({
  ...person,
  id: `person-${index + 1}`,
  phone: `(614) 555-01${40 + index}`,
  email: `${person.name.toLowerCase().replace(/\W+/g, '.')}@example.com`,
}));
