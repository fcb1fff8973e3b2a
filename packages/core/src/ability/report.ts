// What a developer is told of a question that went wrong. Production builds leave it all out.
import { isBeneath, lookOf, withoutIndexes } from '../fields.ts';
import type { Table } from '../model.ts';
import type { SubjectInfo } from '../types/policy.ts';

const MAX_REPORTS = 100;
const reports = new WeakMap<object, Set<string>>();

/** Prints an error, once for each ability. */
export function reportOnce(ability: object, message: string): void {
  const seen = reports.get(ability) ?? new Set();
  if (seen.size >= MAX_REPORTS || seen.has(message)) return;
  reports.set(ability, seen.add(message));
  console.error(message);
}

export function reportQuestion(
  ability: object,
  subjects: Table<SubjectInfo>,
  action: string,
  subject: string,
): void {
  reportOnce(ability, `Rolecall denied a question: ${faultOf(subjects, action, subject)}`);
}

function faultOf(subjects: Table<SubjectInfo>, action: string, subject: string): string {
  const unknown = (what: string, name: unknown, valid: readonly string[]): string =>
    `unknown ${what} ${typeof name === 'string' ? `"${name}"` : String(name)}. Valid: ${valid.join(', ') || 'none'}.`;
  if (subject === 'Object')
    return 'this record has no tag. Use allows(action, subject, { record }).';
  const actions =
    subject === 'all'
      ? [...new Set(Object.values(subjects).flatMap((info) => info.actions))]
      : typeof subject === 'string' && subjects[subject]?.actions;
  if (!actions) return unknown('subject', subject, Object.keys(subjects));
  if (action !== 'manage' && !actions.includes(action)) {
    return unknown(`${subject} action`, action, actions);
  }
  return 'the options must be { record, field }, with the field as text.';
}

export function reportUnreadable(ability: object, subject: string): void {
  reportOnce(
    ability,
    `Rolecall could not find the data in a record of ${subject}, so redact gave null. Pass plain data, give its class a toJSON, or declare the subject's fields.`,
  );
}

/** Reports a field that is not declared, and is one slip away from one that is. */
export function reportMisspeltField(
  ability: object,
  subject: string,
  known: readonly string[],
  field: string,
): void {
  const path = withoutIndexes(field);
  if (path === '_id' || known.some((own) => own === path || isBeneath(own, path))) return;
  const meant = known.find((own) => isOneSlipApart(lookOf(own), lookOf(path)));
  if (meant) {
    reportOnce(ability, `Rolecall: ${subject} has no field "${path}". Did you mean "${meant}"?`);
  }
}

/** Whether two names are alike but for one letter added, dropped or changed, or two swapped. */
function isOneSlipApart(a: string, b: string): boolean {
  if (a === b) return true;
  if (Math.max(a.length, b.length) < 5) return false;
  let start = 0;
  while (a[start] === b[start]) start++;
  const [x, y] = [a.slice(start), b.slice(start)];
  // `line1` and `line2` are two fields.
  if (/^\d/.test(x) || /^\d/.test(y)) return false;
  const isSwap = x[0] === y[1] && x[1] === y[0] && x.slice(2) === y.slice(2);
  return isSwap || x.slice(1) === y.slice(1) || x.slice(1) === y || x === y.slice(1);
}
