const INSTANT =
  /^(\d{4})-?(\d\d)-?(\d\d)(?:[T ](\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?)?(?: ?(?:Z|UTC|([+-]\d\d)(?::?(\d\d))?)(?:\[.+\])?)?)?$/i;

// 04/03/2026, 4.3.2026, 2026/3/4, 03/2026, and a month's name with a year.
const DATE_LIKE =
  /^\s*(\d{1,2}[/-]\d{1,2}[/-]\d{2}|\d{1,2}\.\d{1,2}\.\d{4}|\d{4}[/.-]\d{1,2}[/.-]\d|\d{1,2}\/\d{4})|\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec).{1,20}\b\d{4}\b/i;

/**
 * The time, in milliseconds, of text in ISO 8601's, SQL's or Temporal's form; otherwise `NaN`.
 * A time with no offset counts as UTC, so that a browser and a server in different zones agree.
 */
export function instantOf(value: unknown): number {
  // Eight digits by themselves are a number or an id.
  const mayBe = typeof value === 'string' && value.length >= 10 && value[0]! <= '9';
  const match = mayBe && INSTANT.exec(value);
  if (!match) return Number.NaN;
  const [, year, month, day, hours = '00', minutes = '00', seconds = '00', fraction = '0'] = match;
  const [offsetHours = '+00', offsetMinutes = '00'] = match.slice(8);
  const date = `${year}-${month}-${day}`;
  // `Date` would turn 30 February into a day in March.
  if (new Date(date).getUTCDate() !== Number(day)) return Number.NaN;
  const time = `${hours}:${minutes}:${seconds}.${fraction.padEnd(3, '0').slice(0, 3)}`;
  return Date.parse(`${date}T${time}${offsetHours}:${offsetMinutes}`);
}

export function isInstant(value: unknown): boolean {
  return !Number.isNaN(instantOf(value));
}

/** Whether text is meant as a date, though it is in no form that names one day for certain. */
export function isUnclearDate(value: unknown): boolean {
  return typeof value === 'string' && DATE_LIKE.test(value) && !isInstant(value);
}
