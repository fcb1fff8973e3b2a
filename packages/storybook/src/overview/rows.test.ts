import { expect, test } from 'vitest';
import { isSettled, rowOf } from './rows.ts';

const story = { id: 'a--b', title: 'A', name: 'B', hasPlay: false };

function seen(verdict: string, more = {}) {
  const gate = { key: 'k', label: 'Read Notes', verdicts: { '': verdict }, parents: [] };
  const sightings = [{ action: 'read', subject: 'Note', allowed: verdict === 'yes' }];
  return { kind: 'seen', report: { gates: [gate], texts: [], ...more }, sightings };
}
const plain = { kind: 'seen', report: { gates: [], texts: ['Hello'] }, sightings: [] };
const rowFor = (...visits) => rowOf(story, ['Ann', 'Bo', 'Cy', 'Di'], visits);

test('a row goes on past a viewer who fails, and past one whom the story lacks', () => {
  const row = rowFor(
    { kind: 'failed', message: 'Boom' },
    seen('yes'),
    { kind: 'other' },
    seen('no'),
  );
  expect(row).toMatchObject({
    differs: true,
    hasFailed: true,
    cells: [
      { text: 'Failed', detail: 'Boom' },
      { text: 'Baseline' },
      undefined,
      { text: '1 gate differs', detail: 'Read Notes' },
    ],
  });
});

test('a screen differs when some are turned away, and not when all are', () => {
  const refused = seen('no', { refusal: 'No.' });
  expect([rowFor(seen('yes'), refused).differs, rowFor(refused, refused).differs]).toEqual([
    true,
    false,
  ]);
});

test.each([
  [[{ ...seen('yes'), pinned: 'Admin' }], 'Pinned to Admin', true],
  [[{ kind: 'other' }], 'Does not use this policy', true],
  [[seen('yes'), { kind: 'stuck', message: 'it hung.' }], 'As Bo: it hung.', true],
  [[plain, plain], 'No gates', false],
])('a row with a note in place of cells: %#', (visits, note, settled) => {
  expect([rowFor(...visits).note, isSettled(visits)]).toEqual([note, settled]);
});
