import type { Dayjs } from 'dayjs';
import type { Appointment, Session } from 'rolecall/totalaba';
import { COMPLETED, READY } from '../../records/care.ts';
import { billingMessage } from '../billing.ts';
import type { Tables } from '../tables.ts';
import { cycle, DAY, numbered } from './build.ts';
import { setup } from './setup.ts';

/** A working day: staff member, appointment type, starting hour, and the students who take turns. */
const ROTA = [
  [4, 1, 9, [1, 3]],
  [4, 1, 13, [6, 8]],
  [8, 1, 9.5, [2]],
  [8, 1, 14, [1]],
  [10, 1, 8.5, [4, 7]],
  [10, 1, 12.5, [5]],
  [2, 2, 10, [8, 6]],
  [2, 3, 14.5, [2, 4]],
  [6, 4, 11, [7, 4]],
  [6, 2, 15, [3, 5]],
] as const;

const SESSION_NOTES = [
  'Asked for a break with a picture card in 8 of 10 trials. Calm transitions throughout.',
  'Took turns in a board game with two prompts. Will fade to one prompt next time.',
  'Followed the hand-washing steps unaided. Tired in the last half hour.',
  'Matched 12 of 15 new words to pictures. Caregiver joined for the final activity.',
];

const EXPENSES = [
  [4, 1, 'Drive to Maple Run Elementary', 14.74],
  [2, 2, 'Picture cards and laminating sheets', 38.2],
  [10, 2, 'Sensory bin supplies', 23.99],
  [6, 3, 'Ethics workshop', 145],
  [8, 1, 'Drive between clinics', 9.38],
  [3, 4, 'Lunch for the open house', 86.45],
] as const;

function appointmentsOn(day: Dayjs): Omit<Appointment, 'id'>[] {
  function book(
    staff: number,
    type: number,
    hour: number,
    student?: number,
  ): Omit<Appointment, 'id'> {
    const { id, name, defaultMinutes } = cycle(setup.AppointmentType, type - 1);
    const start = day.hour(Math.floor(hour)).minute((hour % 1) * 60);
    return {
      title: name,
      assignedToId: `staff-${staff}`,
      studentId: student ? `student-${student}` : null,
      appointmentTypeId: id,
      locationId: `location-${student ? 1 + ((student - 1) % 3) : 1}`,
      start: start.toISOString(),
      end: start.add(defaultMinutes, 'minute').toISOString(),
      notes: '',
    };
  }
  const weekday = day.day();
  const meetings = weekday === 3 ? [2, 4, 6, 8, 10].map((staff) => book(staff, 5, 16.5)) : [];
  return [
    ...ROTA.map(([staff, type, hour, turns]) => book(staff, type, hour, cycle(turns, weekday + 1))),
    ...meetings,
  ];
}

function sessionsOn(day: Dayjs, age: number): Omit<Session, 'id'>[] {
  const therapy = ROTA.filter(([, type]) => type === 1);
  return therapy.map(([staff, , , turns], index) => {
    const session = {
      studentId: `student-${cycle(turns, age)}`,
      staffMemberId: `staff-${staff}`,
      procedureCodeId: 'procedure-code-3',
      date: day.format(DAY),
      minutes: cycle([120, 120, 105, 90], index + age),
      notes: cycle(SESSION_NOTES, index + age),
    };
    if (age === 0) {
      return {
        ...session,
        status: index < 4 ? READY : 'In progress',
        signedOffById: null,
        billingMessage: null,
      };
    }
    const message = billingMessage(session, cycle(setup.ProcedureCode, 2), day);
    return { ...session, status: COMPLETED, signedOffById: 'staff-6', billingMessage: message };
  });
}

function isWorkday(day: Dayjs): boolean {
  return day.day() % 6 !== 0;
}

/** What happens around today. There are as many records on any date, so their ids are stable. */
export function seedActivity(
  today: Dayjs,
): Pick<Tables, 'Appointment' | 'Session' | 'SessionApproval' | 'TimeEntry' | 'ExpenseEntry'> {
  const week = Array.from({ length: 7 }, (_, index) => index);
  const booked = [0, 1, -1]
    .flatMap((weeks) => week.map((days) => today.startOf('week').add(weeks * 7 + days, 'day')))
    .filter(isWorkday);
  const worked = week.map((days) => today.subtract(days + 1, 'day')).filter(isWorkday);
  const sessions = numbered('session', worked.flatMap(sessionsOn));
  return {
    Appointment: numbered('appointment', booked.flatMap(appointmentsOn)),
    Session: sessions,
    SessionApproval: numbered(
      'approval',
      sessions.slice(-6).map(({ id, studentId, date }) => ({
        studentId,
        sessionId: id,
        approvedById: 'staff-1',
        approvedOn: date,
        comment: 'Matches the timesheet.',
      })),
    ),
    TimeEntry: numbered(
      'time-entry',
      worked.flatMap((day, age) =>
        [4, 8, 10, 7].map((staff) => ({
          staffMemberId: `staff-${staff}`,
          timeCategoryId: staff === 7 ? 'time-category-2' : 'time-category-1',
          date: day.format(DAY),
          hours: cycle([6.5, 7, 5.75, 8], age + staff),
          notes: '',
        })),
      ),
    ),
    ExpenseEntry: numbered(
      'expense',
      EXPENSES.map(([staff, category, description, amount], index) => ({
        staffMemberId: `staff-${staff}`,
        expenseCategoryId: `expense-category-${category}`,
        date: cycle(worked, index).format(DAY),
        amount,
        description,
      })),
    ),
  };
}
