// All of these people and expenses are made up.
import type { Expense } from './policy.ts';

export const TEAMS: Record<string, string> = { design: 'Design', sales: 'Sales' };

export const STATUSES: Record<string, string> = {
  draft: 'Draft',
  submitted: 'Submitted',
  approved: 'Approved',
  paid: 'Paid',
};

export const NAMES: Record<string, string> = { ana: 'Ana Ruiz', ben: 'Ben Okafor', fay: 'Fay Lin' };

export const USERS = {
  ana: 'Ana: Design approver, Sales member',
  ben: 'Ben: member',
  fay: 'Fay: finance',
};

const inTeam = (group: string, team: string): object => ({ group, in: { teams: [team] } });

export const PROFILES: Record<string, object> = {
  ana: { id: 'ana', group: [inTeam('approver', 'design'), inTeam('member', 'sales')] },
  ben: { id: 'ben', group: [inTeam('member', 'design'), inTeam('member', 'sales')] },
  fay: { id: 'fay', group: ['finance'] },
};

const ROWS = [
  ['Type conference', 'design', 'ben', 'submitted', { Ticket: 420, Train: 86.5, Hotel: 310 }],
  ['Usability study', 'design', 'ana', 'submitted', { Vouchers: 300, Room: 95 }],
  ['Drawing tablet', 'design', 'ben', 'approved', { Tablet: 379 }],
  ['Font licences', 'design', 'ben', 'paid', { Licences: 640 }],
  ['Customer visit', 'sales', 'ana', 'submitted', { Flight: 212, Taxi: 38.2 }],
  ['Trade fair', 'sales', 'ben', 'draft', { Banner: 150, Leaflets: 74 }],
] as const;

export const EXPENSES: Expense[] = ROWS.map(([title, teamId, ownerId, status, amounts], row) => {
  const items = Object.entries(amounts).map(([description, amount], index) => {
    return { id: `${row}-${index}`, description, amount, account: `6${row + 1}${index}0` };
  });
  const costCenter = `CC-${teamId.toUpperCase()}`;
  return { id: `${row + 1}`, title, teamId, ownerId, status, costCenter, items };
});
