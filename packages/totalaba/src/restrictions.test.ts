import * as fc from 'fast-check';
import { totalaba } from 'rolecall/totalaba';
import { describe, expect, test, vi } from 'vitest';

const administrator = totalaba.abilityFor({ id: 'a', group: 'administrator' });
const PRACTICE_SYSTEM = /maintained by the practice management system/;
const MRC = /maintained by MRC/;

const CONDITIONAL = [
  {
    subject: 'Contract',
    field: 'fundingSource.fundingType',
    value: 'insurance',
    by: PRACTICE_SYSTEM,
    make: (fundingType) => ({ studentId: 's1', fundingSource: { fundingType } }),
  },
  {
    subject: 'FundingSource',
    field: 'fundingType',
    value: 'insurance',
    by: PRACTICE_SYSTEM,
    make: (fundingType) => ({ fundingType }),
  },
  {
    subject: 'ProcedureCode',
    field: 'codeType',
    value: 'cpt',
    by: MRC,
    make: (codeType) => ({ codeType }),
  },
];

describe.each(CONDITIONAL)('$subject', ({ subject, field, value, by, make }) => {
  test.each([value, value.toUpperCase(), ` ${value[0].toUpperCase()}${value.slice(1)}\u00a0\n`])(
    '%j is read-only',
    (text) => {
      const record = make(text);
      expect(administrator.allows('read', subject, { record })).toBe(true);
      for (const action of ['create', 'update', 'delete']) {
        expect(administrator.explain(action, subject, { record })).toMatchObject({
          allowed: false,
          reason: expect.stringMatching(by),
          source: { kind: 'restriction' },
        });
      }
    },
  );

  test.each(['private', 'school', 'HCPCS', `not ${value}`])('%j is unrestricted', (text) => {
    expect(administrator.allows('update', subject, { record: make(text) })).toBe(true);
  });

  test.each([[undefined], [null], [''], ['  '], [0], [7], [true], [{}], [[]], [['private']]])(
    'with %j the restriction holds, and names the field',
    (unreadable) => {
      expect(administrator.explain('update', subject, { record: make(unreadable) })).toMatchObject({
        allowed: false,
        reason: expect.stringContaining(field),
        source: { kind: 'restriction' },
      });
    },
  );

  test('an edit can neither enter nor leave the restricted set', () => {
    const write = (from, to) =>
      administrator.checkWrite(subject, { before: make(from), after: make(to) }).allowed;
    expect([write('private', 'school'), write('private', value), write(value, 'private')]).toEqual([
      true,
      false,
      false,
    ]);
  });
});

test.each([
  [{ id: 'c1' }],
  [{ id: 'c1', fundingSource: null }],
  [{ id: 'c1', fundingSource: 'f1' }],
  [{ id: 'c1', fundingType: 'Insurance' }],
])('the contract %j, whose funding source was not loaded, is denied', (record) => {
  expect(administrator.explain('update', 'Contract', { record })).toMatchObject({
    allowed: false,
    reason: expect.stringContaining('fundingSource.fundingType'),
  });
});

test.each([
  ['Location', PRACTICE_SYSTEM],
  ['DiagnosisCode', MRC],
  ['ModifierCode', MRC],
])('every %s is read-only', (subject, by) => {
  expect(administrator.explain('create', subject)).toMatchObject({
    allowed: false,
    conditional: false,
    reason: expect.stringMatching(by),
    source: { kind: 'restriction' },
  });
});

test('no profile gets past a restriction', () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const restricted = [
    ...CONDITIONAL.map(({ subject, value, make }) => [subject, make(value)]),
    ['Location', {}],
    ['DiagnosisCode', {}],
    ['ModifierCode', {}],
  ];
  const subjects = restricted.map(([subject]) => subject);
  const grant = fc.record(
    {
      action: fc.constantFrom('manage', 'create', 'update', 'delete'),
      subject: fc.constantFrom('all', ...subjects),
      fields: fc.constant(['id']),
    },
    { requiredKeys: ['action', 'subject'] },
  );
  const standard = fc.constantFrom(
    'administrator',
    'bcba',
    'officeStaff',
    'therapist',
    'basicUser',
  );
  const profile = fc.record({
    id: fc.constant('u'),
    writable: fc.subarray(subjects),
    permissions: fc.subarray(['runReports', 'listAndReportManagement']),
    settings: fc.record({ allowScheduling: fc.boolean(), allowSessionSignOffs: fc.boolean() }),
  });
  const group = fc.oneof(
    fc.record({ group: standard }),
    fc.record({
      group: fc.constant('custom'),
      custom: fc.record({ basedOn: fc.option(standard), allow: fc.array(grant) }),
    }),
  );
  return fc.assert(
    fc.property(profile, group, fc.constantFrom(undefined, 'id'), (parts, membership, field) => {
      const ability = totalaba.abilityFor({ ...parts, ...membership });
      const open = restricted.filter(([subject, record]) =>
        ['create', 'update', 'delete'].some((action) =>
          ability.allows(action, subject, { record, field }),
        ),
      );
      expect(open).toEqual([]);
    }),
    { seed: 7, numRuns: 300 },
  );
});
