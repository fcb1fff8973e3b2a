import { definePolicy } from 'rolecall';
import { expect, test } from 'vitest';

const ability = definePolicy({
  subjects: { Expense: {}, Employee: {} },
  groups: {
    member: {
      allow: [
        { action: 'read', subject: 'Expense' },
        { action: 'read', subject: 'Employee', fields: ['name'], when: { listed: true } },
      ],
    },
  },
}).abilityFor({ id: 'u1', group: 'member' });

const expenseOf = (listed) => ({ title: 'Train', owner: { name: 'Ada', salary: 1, listed } });

function present(expense) {
  const copy = ability.redact('Expense', expense);
  if (copy?.owner) copy.owner = ability.redact('Employee', expense.owner);
  return copy;
}

test('a record that is embedded in another is returned whole', () => {
  expect(ability.redact('Expense', expenseOf(true))).toEqual(expenseOf(true));
});

test('the manual’s way redacts it as its own subject', () => {
  expect(present(expenseOf(true))).toEqual({ title: 'Train', owner: { name: 'Ada' } });
  expect(present(expenseOf(false))).toEqual({ title: 'Train', owner: null });
});
