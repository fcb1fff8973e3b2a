import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { policy } from '../test-support/setup.ts';
import { answersTo } from './answers.ts';
import { comparePanes } from './comparison.ts';
import { missLines, standingOf, summarize } from './standing.ts';
import { viewportOf } from './viewport.ts';

const update = { action: 'update', subject: 'Invoice' };
const approve = { action: 'approve', subject: 'Invoice' };
const rows = ['a', 'b'].map((ownerId) => ({ ...update, record: { id: `of-${ownerId}`, ownerId } }));

function pane(id: string, group: string, questions, more = {}) {
  const gates = answersTo([{ kind: 'can', questions }], policy, policy.abilityFor({ id, group }));
  return { label: id, gates, texts: ['Invoices'], ...more };
}
const labels = (list) => list.map(({ label }) => label);
const standings = (comparison) => comparison.panes.map((_, i) => standingOf(comparison, i).text);

describe('what counts as a difference', () => {
  test('users who may each edit one record, but not the same one, disagree', () => {
    const comparison = comparePanes([
      pane('a', 'clerk', rows),
      pane('b', 'clerk', rows),
      pane('c', 'org:admin', rows),
      pane('d', 'org:admin', rows.toReversed()),
    ]);
    expect(comparison.sets).toEqual([[0], [1], [2, 3]]);
    expect(summarize(comparison)).toBe('1 gate differs');
  });

  test('another reason, or a yes for some records beside a yes for all, is none', () => {
    const gates = [approve, update];
    const comparison = comparePanes([pane('a', 'clerk', gates), pane('b', 'org:admin', gates)]);
    expect(summarize(comparison)).toBe('Every gate answers alike');
    expect(standings(comparison)).toEqual(['Baseline', 'Same']);
  });

  test('a gate that one pane lacks, or asks of fewer records, is a lesser difference', () => {
    const comparison = comparePanes([
      pane('a', 'org:admin', [approve, ...rows]),
      pane('b', 'org:admin', [rows[0]]),
    ]);
    expect(comparison.differences).toEqual([]);
    expect(labels(comparison.lesser)).toEqual(['Approve Invoices', 'Update Invoices, on a record']);
    expect(standings(comparison)).toEqual(['Baseline', 'Other content']);
  });

  test('with no record in common, a yes still disagrees with a no', () => {
    const comparison = comparePanes([pane('a', 'clerk', [rows[0]]), pane('c', 'clerk', [rows[1]])]);
    expect(labels(comparison.differences)).toEqual(['Update Invoices, on a record']);
  });

  test('fields that only follow their record share its row', () => {
    const form = [undefined, 'total', 'note'].map((field) => ({ ...rows[0], field }));
    const { differences } = comparePanes([pane('a', 'clerk', form), pane('b', 'clerk', form)]);
    expect(differences.map(({ label, keys }) => [label, keys.length])).toEqual([
      ['Update Invoices, on a record', 3],
    ]);
  });

  test('a record with a bigint id, or with none and a circle, is still answered', () => {
    const record = { ownerId: 'a' };
    record.self = record;
    const questions = [record, { id: 7n, ownerId: 'b' }].map((each) => ({
      ...update,
      record: each,
    }));
    expect(pane('a', 'clerk', questions).gates[0].verdicts).toEqual({ '#': 'yes', '#7': 'no' });
  });

  test('a direct question counts, unless two panes that look the same answer it differently', () => {
    const direct = (id, text) => ({
      label: id,
      texts: [text],
      gates: answersTo(
        [{ kind: 'ability', questions: [rows[0]] }],
        policy,
        policy.abilityFor({ id, group: 'clerk' }),
      ),
    });
    expect(summarize(comparePanes([direct('a', 'Edit'), direct('b', 'View')]))).toBe(
      '1 gate differs',
    );
    expect(standings(comparePanes([direct('a', 'View'), direct('b', 'View')]))).toEqual([
      'Baseline',
      'Same',
    ]);
  });

  test('a story with no gates is not called alike', () => {
    const comparison = comparePanes([pane('a', 'clerk', []), pane('b', 'org:admin', [])]);
    expect(summarize(comparison)).toBe('This story has no gates');
  });
});

describe('those who do not get the screen', () => {
  const full = pane('Ann', 'org:admin', [update, approve, ...rows]);

  test('are summed up in a line, and are never the baseline', () => {
    const comparison = comparePanes([
      pane('Bo', 'clerk', [approve], { refusal: 'No.' }),
      full,
      pane('Cy', 'clerk', [], { texts: ['Not found'] }),
      pane('Di', 'clerk', [], { failure: 'Boom' }),
    ]);
    expect(missLines(comparison)).toEqual([
      { text: 'Bo and Cy do not get this screen.' },
      { text: 'The story failed as Di.', reason: 'Boom' },
    ]);
    expect(standings(comparison)).toEqual(['No screen', 'Baseline', 'No screen', 'Failed']);
    expect([...comparison.differences, ...comparison.lesser]).toEqual([]);
  });

  test('a pane that lacks the gates but has the text has the screen', () => {
    expect(missLines(comparePanes([full, pane('Cy', 'clerk', [])]))).toEqual([]);
  });
});

test('panes are in one set each, led by the baseline’s, and differ exactly when there are several', () => {
  const panes = fc.array(
    fc.tuple(
      fc.constantFrom('a', 'b'),
      fc.constantFrom('clerk', 'org:admin'),
      fc.shuffledSubarray([update, approve, ...rows]),
    ),
    { minLength: 1, maxLength: 6 },
  );
  return fc.assert(
    fc.property(panes, fc.nat(), (given, pick) => {
      const baseline = pick % given.length;
      const { sets, differences, lesser } = comparePanes(
        given.map((each) => pane(...each)),
        baseline,
      );
      expect(sets.flat().sort((a, b) => a - b)).toEqual([...given.keys()]);
      expect(sets[0][0]).toBe(baseline);
      expect(differences.length + lesser.length > 0).toBe(sets.length > 1);
    }),
    { seed: 6 },
  );
});

test.each([
  [{ value: 'mobile1' }, undefined, { width: 320, height: 568 }],
  [{ value: 'mobile1', isRotated: true }, undefined, { width: 568, height: 320 }],
  ['400-700', undefined, { width: 400, height: 700 }],
  [{ value: '100pct-100pct' }, undefined, {}],
  ['till', { options: { till: { styles: { width: '30em', height: '100%' } } } }, { width: 480 }],
  ['mobile1', { disable: true }, {}],
  [undefined, undefined, {}],
])('the viewport %j', (global, parameter, size) => {
  expect(viewportOf(global, parameter)).toEqual(size);
});
