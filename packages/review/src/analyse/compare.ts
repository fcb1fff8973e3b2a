import type { Rule } from '@rolecall/core/internal';
import { type Access, accessByField, fieldsToAsk, includes } from './access.ts';

/** Fields that had one access and have another. */
export interface Shift {
  readonly fields: string[];
  readonly before: Access;
  readonly after: Access;
  /** False only where it is proven that nothing was gained. */
  readonly gains: boolean;
  /** False only where it is proven that nothing was lost. */
  readonly loses: boolean;
}

/** How one action differs between two lists of rules on a subject, for the fields given. */
export function shiftsOf(
  before: readonly Rule[],
  after: readonly Rule[],
  action: string,
  fields: readonly string[],
): Shift[] {
  const [accessBefore, accessAfter] = [accessByField(before, action), accessByField(after, action)];
  const shifts: Shift[] = [];
  const known = new Map<Access, Map<Access, Shift>>();
  for (const field of fields) {
    const [from, to] = [accessBefore(field), accessAfter(field)];
    const byAfter = known.get(from) ?? new Map<Access, Shift>();
    let shift = byAfter.get(to);
    if (!shift) {
      const [gains, loses] = [!includes(from, to), !includes(to, from)];
      shift = { fields: [], before: from, after: to, gains, loses };
      known.set(from, byAfter.set(to, shift));
      if (gains || loses) shifts.push(shift);
    }
    shift.fields.push(field);
  }
  return shifts;
}

/** Whether `after` may allow the action somewhere that `before` does not. */
export function widens(before: readonly Rule[], after: readonly Rule[], action: string): boolean {
  const fields = fieldsToAsk([], [...before, ...after]);
  return shiftsOf(before, after, action, fields).some(({ gains }) => gains);
}
