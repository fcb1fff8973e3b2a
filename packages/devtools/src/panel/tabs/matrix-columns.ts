import { isFromCasl } from '@rolecall/core/internal';
import type { Policy } from 'rolecall';
import { type MatrixRow, matrix } from 'rolecall/review';
import type { AnyPersona, AnyProfile } from '../../persona.ts';

export interface Column {
  readonly label: string;
  readonly rows: readonly MatrixRow[];
}

export function rowsOfProfile(policy: Policy, profile: AnyProfile): MatrixRow[] {
  return matrix(policy, { profiles: { profile } });
}

/** A column for each group. Where rules arrive with each user, the personas stand in, and `note` says so. */
export function columnsOf(
  policy: Policy,
  personas: readonly AnyPersona[] = [],
): { columns: Column[]; note?: string } {
  try {
    return { columns: groupColumns(policy) };
  } catch (error) {
    if (!isFromCasl(policy)) throw error;
    return {
      columns: personas.flatMap((persona) => personaColumn(policy, persona)),
      note: 'Your CASL ability cannot be built for every group by its name alone, so this shows the current profile and any personas.',
    };
  }
}

function groupColumns(policy: Policy): Column[] {
  const all = matrix(policy);
  return Object.entries(policy.groups).flatMap(([id, { label }]) => {
    const rows = all.filter(({ group }) => group === id);
    const isEmptyCustom = id === 'custom' && rows.every(({ access }) => access === 'none');
    return isEmptyCustom ? [] : [{ label, rows }];
  });
}

function personaColumn(policy: Policy, { label, profile }: AnyPersona): Column[] {
  try {
    return [{ label, rows: rowsOfProfile(policy, profile) }];
  } catch {
    // Picking the persona says what is wrong with it.
    return [];
  }
}
