import dayjs, { type Dayjs } from 'dayjs';
import type { ProcedureCode, Session } from 'rolecall/totalaba';

/** What sign-off tells the billing system. It names nobody, since a name may be hidden from its reader. */
export function billingMessage(
  { minutes, date }: Pick<Session, 'minutes' | 'date'>,
  { code, unitMinutes }: ProcedureCode,
  sentOn: Dayjs,
): string {
  const units = unitMinutes > 0 ? Math.round(minutes / unitMinutes) : 1;
  const served = dayjs(date).format('MMM D, YYYY');
  return `Bill ${units} × ${code} for ${served}. Queued on ${sentOn.format('MMM D, YYYY')}.`;
}
