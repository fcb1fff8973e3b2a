// Stands in for a server, which would take its ability from `policy.abilityFor(session.profile)`.
import { applyPatch, createLoaderAccess } from 'rolecall/react';
import type { Expense } from './policy.ts';
import { EXPENSES } from './sample-data.ts';

export const access = createLoaderAccess();

const stored = new Map(EXPENSES.map((expense) => [expense.id, expense]));

export async function listExpenses(): Promise<Expense[]> {
  const ability = await access.ability();
  const readable = ability.filter('read', 'Expense', [...stored.values()]);
  return readable.map((expense) => ability.redact('Expense', expense) as Expense);
}

/** With no `id`, it creates. */
export async function saveExpense(id: string | undefined, patch: object): Promise<void> {
  const ability = await access.ability();
  const before = id ? stored.get(id) : undefined;
  const after = before ? applyPatch(ability, 'Expense', before, patch) : (patch as Expense);
  const { allowed, reason } = ability.checkWrite('Expense', id ? { before, after } : { after });
  if (!allowed) throw new Error(reason);
  const items = after.items.map((item) => ({ id: crypto.randomUUID(), ...item }));
  const saved = { ...after, items, id: id ?? crypto.randomUUID() };
  stored.set(saved.id, saved);
}

export async function deleteExpense(id: string): Promise<void> {
  (await access.ability()).assert('delete', 'Expense', { record: stored.get(id) });
  stored.delete(id);
}
