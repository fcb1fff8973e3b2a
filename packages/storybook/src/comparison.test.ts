import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { answersTo } from './answers.ts';
import { compareGates, noteOn, summarize } from './comparison.ts';
import { policy } from './test-support/setup.ts';

const update = { action: 'update', subject: 'Invoice' };
const approve = { action: 'approve', subject: 'Invoice' };
const rows = ['a', 'b'].map((ownerId) => ({ ...update, record: { id: `of-${ownerId}`, ownerId } }));

function pane(id: string, group: string, questions) {
  return { label: id, gates: answersTo(questions, policy, policy.abilityFor({ id, group })) };
}

test('answers are summed up for each question', () => {
  expect(pane('a', 'clerk', [update, ...rows, rows[0], approve]).gates).toMatchObject([
    { label: 'Approve Invoices', answer: 'no', recordCount: 0, denial: expect.any(String) },
    { label: 'Update Invoices', answer: 'some', recordCount: 0, denial: undefined },
    { label: 'Update Invoices, on a record', answer: 'some', recordCount: 2 },
  ]);
});

test('users who may each edit one record, but not the same one, are not alike', () => {
  const comparison = compareGates([
    pane('a', 'clerk', rows),
    pane('b', 'clerk', rows),
    pane('c', 'org:admin', rows),
    pane('d', 'org:admin', rows.toReversed()),
  ]);
  expect(comparison.sets).toEqual([[0], [1], [2, 3]]);
  expect(summarize(comparison)).toBe('1 gate differs');
  expect([0, 2].map((index) => noteOn(comparison, index))).toEqual([
    { note: 'Differs from the rest', tint: undefined },
    { note: 'Same gates as d', tint: 0 },
  ]);
});

test('a gate that one pane lacks is a difference, and another reason is not', () => {
  const denied = [pane('a', 'clerk', [approve]), pane('b', 'org:admin', [approve])];
  expect(summarize(compareGates(denied))).toBe('Every gate answers alike');
  expect(compareGates([...denied, pane('c', 'clerk', [])]).differences).toMatchObject([
    { label: 'Approve Invoices', answers: [{ answer: 'no' }, undefined] },
  ]);
});

test('a story with no gates is not called alike', () => {
  const comparison = compareGates([pane('a', 'clerk', []), pane('b', 'org:admin', [])]);
  expect(summarize(comparison)).toBe('This story has no gates');
  expect(noteOn(comparison, 0).note).toBeUndefined();
});

test('a record with no id that refers to itself is still answered', () => {
  const record = { ownerId: 'a' };
  record.self = record;
  expect(pane('a', 'clerk', [{ ...update, record }]).gates).toMatchObject([{ answer: 'yes' }]);
});

test('every pane is in one set, and there are differences exactly when there are several', () => {
  const panes = fc.array(
    fc.tuple(
      fc.constantFrom('a', 'b'),
      fc.constantFrom('clerk', 'org:admin'),
      fc.shuffledSubarray([update, approve, ...rows]),
    ),
    { minLength: 1, maxLength: 6 },
  );
  return fc.assert(
    fc.property(panes, (given) => {
      const { sets, differences } = compareGates(given.map((each) => pane(...each)));
      expect(sets.flat().sort((a, b) => a - b)).toEqual([...given.keys()]);
      expect(differences.length > 0).toBe(sets.length > 1);
    }),
    { seed: 6 },
  );
});
