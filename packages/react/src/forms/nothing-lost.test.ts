import * as fc from 'fast-check';
import { applyPatch } from 'rolecall/react';
import { expect, test } from 'vitest';
import { abilityOf, formOf } from '../test-support/orders.tsx';

// The test plays a user. It keeps its own account of which row is which, and so of what must be saved.

const position = fc.nat(5);
const step = fc.oneof(
  fc.record({ kind: fc.constant('edit'), at: position, qty: fc.integer({ min: 1, max: 4 }) }),
  fc.record({ kind: fc.constant('add'), at: position }),
  fc.record({ kind: fc.constant('remove'), at: position }),
  fc.record({ kind: fc.constant('move'), at: position, to: position }),
);

const visit = fc.record({
  group: fc.constantFrom('owner', 'clerk', 'packer', 'picker'),
  quantities: fc.array(fc.integer({ min: 1, max: 4 }), { maxLength: 4 }),
  steps: fc.array(step, { maxLength: 4 }),
  title: fc.constantFrom('Desk', 'Lamp', ''),
  lockedInputs: fc.constantFrom('submitted', 'left out', 'blanked'),
  spelling: fc.constantFrom('objects', 'dots', 'brackets'),
  isRedacted: fc.boolean(),
});

function play({ quantities, steps }, id, idAt = (index) => index + 1) {
  const stored = quantities.map((qty, index) => ({
    ...(id && { [id]: idAt(index) }),
    name: `old ${index}`,
    qty,
    price: 100 + index,
    sku: `sku ${index}`,
  }));
  const rows = [...stored];
  for (const [count, { kind, at, to, qty }] of steps.entries()) {
    const index = at % Math.max(rows.length, 1);
    if (kind === 'add') rows.splice(at, 0, { name: `new ${count}`, qty: 1 });
    else if (rows.length === 0) continue;
    else if (kind === 'edit') rows[index] = { ...rows[index], qty };
    else if (kind === 'remove') rows.splice(index, 1);
    else rows.splice(to, 0, ...rows.splice(index, 1));
  }
  return { stored, rows };
}

/** What the form would hold. It never draws `sku` or `note`. */
function submit(rows, { group, title, lockedInputs, spelling }, id) {
  const isLocked = group !== 'owner';
  const inputs = rows.map((row) => ({
    ...(id && { [id]: row[id] }),
    name: row.name,
    qty: row.qty,
    ...(lockedInputs === 'submitted' && group !== 'packer' && { price: row.price }),
    ...(lockedInputs === 'blanked' && isLocked && { price: '' }),
  }));
  if (spelling === 'objects') return { title, items: inputs };
  const data = new URLSearchParams({ title, 'items[]': '' });
  for (const [index, row] of inputs.entries()) {
    for (const [key, value] of Object.entries(row)) {
      const name = spelling === 'dots' ? `items.${index}.${key}` : `items[${index}][${key}]`;
      if (value !== undefined || key === id) data.append(name, value ?? '');
    }
  }
  return data;
}

/** The record that a server would store, or the reason why the form refuses. */
function save(plan, stored, values) {
  const ability = abilityOf(plan.group);
  const before = { title: 'Desk', note: 'kept', items: stored };
  const held = plan.isRedacted ? ability.redact('Order', before) : before;
  const form = formOf(plan.group, { record: held });
  const { allowed, reason } = form.check(values);
  if (!allowed) return { reason };

  const patch = form.patch(values);
  const shown = { ...held, ...patch };
  expect(ability.checkWrite('Order', { before: held, after: shown }).allowed).toBe(true);
  const after = plan.isRedacted ? applyPatch(ability, 'Order', before, patch) : shown;
  expect(ability.checkWrite('Order', { before, after }).allowed).toBe(true);
  // A plain form gives its numbers as text.
  return {
    after: { ...after, items: after.items.map((row) => ({ ...row, qty: Number(row.qty) })) },
  };
}

test('with ids, every edit is saved and every other value stays with its row', async () => {
  await fc.assert(
    fc.property(visit, fc.constantFrom('id', '_id'), (plan, id) => {
      const { stored, rows } = play(plan, id);
      expect(save(plan, stored, submit(rows, plan, id))).toEqual({
        after: { title: plan.title, note: 'kept', items: rows },
      });
    }),
    { seed: 12, numRuns: 1500 },
  );
});

/** Removing a row and adding one in its place gives the very values that retyping it would. */
function looksRetyped(stored, rows) {
  const isGone = (old) => !rows.some(({ name }) => name === old.name);
  return rows.some((row, index) => !row.sku && stored[index] && isGone(stored[index]));
}

test.each([
  ['without ids', undefined, undefined],
  ['with ids that repeat', 'id', (index) => Math.floor(index / 2) + 1],
  ['with ids on only some rows', 'id', (index) => (index === 1 ? undefined : index + 1)],
])('%s, the same holds or the form refuses with a reason', async (_how, id, idAt) => {
  const outcomes = { saved: 0, refused: 0 };
  await fc.assert(
    fc.property(visit, (plan) => {
      const { stored, rows } = play(plan, id, idAt);
      fc.pre(!looksRetyped(stored, rows));
      const { after, reason } = save(plan, stored, submit(rows, plan, id));
      outcomes[after ? 'saved' : 'refused']++;
      if (after) expect(after).toEqual({ title: plan.title, note: 'kept', items: rows });
      else expect(reason).toMatch(/items/i);
    }),
    { seed: 12, numRuns: 1500 },
  );
  expect(Math.min(outcomes.saved, outcomes.refused)).toBeGreaterThan(300);
});
