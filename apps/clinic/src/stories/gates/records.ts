// Synthetic records for the gates' stories. Every person here is invented.
import type { Appointment, Contract, StaffMember, Student } from 'rolecall/totalaba';

function contract(name: string, payer: string, fundingType: string): Contract {
  return {
    id: `contract-${fundingType}`,
    name,
    studentId: 'student-1',
    fundingSource: { id: `funding-${fundingType}`, name: payer, fundingType },
    rate: 72,
    startDate: '2026-01-05',
    endDate: null,
  };
}

export const contracts = {
  private: contract('Private pay 2026', 'The Lindqvist family', 'private'),
  insurance: contract('Health plan 2026', 'Example Health', 'insurance'),
};

export const student: Student = {
  id: 'student-1',
  name: 'Noor Lindqvist',
  birthDate: '2019-04-12',
  ssn: '000-00-0001',
  address: { street: '1 Sample Street', city: 'Exampleton', state: 'OH', postalCode: '00001' },
  status: 'active',
};

export const staff: StaffMember[] = ['Imani Castellan', 'Theo Marchetti'].map((name, index) => ({
  id: `staff-${index + 1}`,
  name,
  billingProvider: index === 0,
  allowScheduling: true,
  jobTitle: 'Therapist',
  email: `${name.split(' ')[0]?.toLowerCase()}@example.com`,
  phone: '555-0100',
  payRate: 42 - index * 6,
}));

export const appointments: Appointment[] = (
  [
    ['Assessment, with the BCBA', 'staff-2'],
    ['Therapy at home, with the therapist', 'staff-4'],
    ['Therapy at school, with another therapist', 'staff-8'],
  ] as const
).map(([title, assignedToId], index) => ({
  id: `appointment-${index + 1}`,
  title,
  assignedToId,
  studentId: 'student-1',
  appointmentTypeId: 'type-1',
  locationId: null,
  start: `2026-03-02T1${index}:00:00Z`,
  end: `2026-03-02T1${index}:45:00Z`,
  notes: '',
}));
