import type { Dayjs } from 'dayjs';
import type { Tables } from '../tables.ts';
import { cycle, DAY, numbered } from './build.ts';
import { ACTIVE_STUDENTS, students } from './people.ts';
import { setup } from './setup.ts';

const LEADS = [4, 8, 4, 10, 10, 4, 10, 4];
const CONTRACT_NAMES = [
  'Commercial plan',
  'Private pay agreement',
  'Managed care plan',
  'School services agreement',
];

type CaseTables = Pick<
  Tables,
  | 'AllowableProcedure'
  | 'AssignedTherapist'
  | 'Authorization'
  | 'Contract'
  | 'Diagnosis'
  | 'StudentLocation'
>;

/** The paperwork of each student in therapy. */
export function seedCases(today: Dayjs): CaseTables {
  const cases = students.slice(0, ACTIVE_STUDENTS).map(({ id, birthDate }, index) => {
    const start = today.startOf('month').subtract(1 + (index % 4), 'month');
    return { studentId: id, birthDate, index, start, startDate: start.format(DAY) };
  });
  return {
    Contract: numbered(
      'contract',
      cases.map(({ studentId, index, start, startDate }) => {
        const { id, name, fundingType } = cycle(setup.FundingSource, index);
        return {
          name: `${cycle(CONTRACT_NAMES, index)} ${1041 + index}`,
          studentId,
          fundingSource: { id, name, fundingType },
          rate: cycle([68.5, 82.75, 64.25, 74.5], index),
          startDate,
          endDate: fundingType === 'private' ? null : start.add(1, 'year').format(DAY),
        };
      }),
    ),
    Authorization: numbered(
      'authorization',
      cases.flatMap(({ studentId, index, start, startDate }) =>
        [3, 5].map((procedure) => ({
          studentId,
          number: `PA-${70412 + index * 137 + procedure}`,
          procedureCodeId: `procedure-code-${procedure}`,
          units: procedure === 3 ? 960 + (index % 3) * 240 : 96,
          startDate,
          endDate: start.add(6, 'month').subtract(1, 'day').format(DAY),
        })),
      ),
    ),
    AllowableProcedure: numbered(
      'allowable-procedure',
      cases.flatMap(({ studentId }) => [
        {
          studentId,
          procedureCodeId: 'procedure-code-3',
          modifierCodeId: 'modifier-code-2',
          maxUnitsPerDay: 24,
        },
        {
          studentId,
          procedureCodeId: 'procedure-code-5',
          modifierCodeId: 'modifier-code-3',
          maxUnitsPerDay: 8,
        },
      ]),
    ),
    AssignedTherapist: numbered(
      'assignment',
      cases.flatMap(({ studentId, index, startDate }) => [
        {
          studentId,
          staffMemberId: `staff-${cycle(LEADS, index)}`,
          role: 'Lead therapist',
          startDate,
        },
        {
          studentId,
          staffMemberId: cycle(['staff-6', 'staff-2'], index),
          role: 'Supervisor',
          startDate,
        },
      ]),
    ),
    Diagnosis: numbered(
      'diagnosis',
      cases.map(({ studentId, index, birthDate }) => ({
        studentId,
        diagnosisCodeId: `diagnosis-code-${cycle([1, 1, 3, 2], index)}`,
        diagnosedOn: `${Number(birthDate.slice(0, 4)) + 3}-0${1 + index}-1${index}`,
        diagnosedBy: cycle(['Dr. Helen Marsh', 'Dr. Samir Qureshi', 'Dr. Joan Ebersole'], index),
      })),
    ),
    StudentLocation: numbered(
      'student-location',
      cases.map(({ studentId, index }) => ({
        studentId,
        locationId: `location-${1 + (index % 3)}`,
        primary: true,
        directions: cycle(
          [
            'Meet at the side entrance.',
            'Use the quiet waiting room.',
            'Sign in at the school office.',
          ],
          index,
        ),
      })),
    ),
  };
}
