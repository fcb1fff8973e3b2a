import { instantOf, mayBeDevelopment, withoutIndexes } from '@rolecall/core/internal';
import type { Decision } from 'rolecall';
import { reportOnce } from '../../gates/report-once.ts';
import { isFormData } from '../form-data.ts';
import { cellsOf, isBlank, isNothing, type Values, valueAt, withValue } from '../form-values.ts';
import { readInputs } from '../read-inputs.ts';
import { type Accepted, type IsExcused, type Outcome, validateWithStandIns } from './stand-ins.ts';
import {
  pathOf,
  runWith,
  type SchemaIssue,
  type SchemaResult,
  type StandardSchema,
  signatureOf,
  type Validation,
} from './standard-schema.ts';

/** What a schema needs to know of its form. */
export interface FormFacts {
  /** The record as it stands. Empty for a new one. */
  stored(): Values;
  patch(values: Values): Values;
  check(values: Values): Decision;
  /** Whether the user can change anything at or beneath a path. */
  canFix(path: string): boolean;
  field(path: string): { readonly state: string; readonly reason: string | undefined };
}

// Not `root`: react-hook-form forgets an error there on submit, and then submits no values at all.
const WHOLE_FORM = ['form'];

/** The schema as it applies to this user's form. It stays synchronous if the schema is. */
export function schemaForForm(schema: StandardSchema, form: FormFacts): StandardSchema {
  const validate: StandardSchema['~standard']['validate'] = (given) => {
    const input = isFormData(given) ? readInputs(given) : (given as Values);
    return runWith(schema, validateForm(form, input));
  };
  return { '~standard': { version: 1, vendor: 'rolecall', validate } };
}

function* validateForm(form: FormFacts, input: Values): Validation<SchemaResult> {
  const first = yield input;
  if (!first.issues) return yield* finish(form, input, { value: first.value, accepted: input });

  const locked = first.issues.filter((issue) => isLocked(form, issue)).map(pathOf);
  const outcome = locked.length > 0 ? yield* validateAround(form, input, locked) : first;
  if (!outcome.issues) return yield* finish(form, input, outcome);
  if (outcome.issues.length === 0) return asEntered(form, input, locked);
  return { issues: outcome.issues.map((issue) => placeInSight(form, issue)) };
}

function isLocked(form: FormFacts, issue: SchemaIssue): boolean {
  const path = pathOf(issue);
  return path.length > 0 && !form.canFix(path.join('.'));
}

/** Validates with the record's own values at the locked paths, and with stand-ins where it has none. */
function* validateAround(form: FormFacts, input: Values, locked: string[][]): Validation<Outcome> {
  const before = form.stored();
  const after = { ...before, ...form.patch(input) };
  const filled = locked.reduce((values, path) => {
    const stored = valueAt(after, path);
    return stored === undefined ? values : (withValue(values, path, stored) as Values);
  }, input);

  const validate = (values: Values, isExcused: IsExcused): Validation<Outcome> =>
    validateWithStandIns(
      values,
      (issue) => isLocked(form, issue) && isExcused(issue),
      (output) => form.patch(output as Values),
    );

  // A value that this user has not been sent, or cannot enter, is not theirs to supply.
  const isMissing = (issue: SchemaIssue): boolean => isNothing(valueAt(after, pathOf(issue)));
  const outcome = yield* validate(filled, isMissing);
  if (!outcome.issues?.some((issue) => isLocked(form, issue))) return outcome;

  // Nor is a fault that the record already had. One that their edit has caused does count.
  const unedited = Object.fromEntries(Object.keys(filled).map((key) => [key, before[key]]));
  const baseline = yield* validate(unedited, (issue) => isNothing(valueAt(before, pathOf(issue))));
  const known = new Set(baseline.issues?.map(signatureOf));
  return yield* validate(filled, (issue) => isMissing(issue) || known.has(signatureOf(issue)));
}

/** A schema may turn a blank into `undefined`, which a patch reads as "keep". The user meant "none". */
function* finish(form: FormFacts, input: Values, outcome: Accepted): Validation<SchemaResult> {
  let output = outcome.value as Values;
  for (const [name, entered] of cellsOf(input)) {
    const path = name.split('.').slice(1);
    if (!isBlank(entered) || valueAt(output, path) !== undefined) continue;
    const kept = valueAt({ ...form.stored(), ...form.patch(output) }, path);
    if (isNothing(kept) || !form.canFix(path.join('.'))) continue;
    // A key that the schema strips whatever it holds is not the form's to save.
    const probe = yield withValue(outcome.accepted, path, kept);
    const isStripped = !probe.issues && valueAt(probe.value, path) === undefined;
    if (!isStripped) output = withValue(output, path, null) as Values;
  }
  return checked(form, output);
}

function checked(form: FormFacts, value: Values): SchemaResult {
  const { allowed, reason } = form.check(value);
  return allowed ? { value } : { issues: [{ message: reason, path: WHOLE_FORM }] };
}

/** With no output from the schema, the values are saved as entered, unless it may have converted one. */
function asEntered(form: FormFacts, input: Values, locked: string[][]): SchemaResult {
  const names = [...new Set(locked.map((path) => withoutIndexes(path.join('.'))))];
  if (mayBeDevelopment && process.env.NODE_ENV !== 'production') {
    reportOnce(
      `form.schema could not run the schema's transforms without ${names.join(', ')}, which this user cannot supply. Make that optional in the schema, or give it any valid value among the form's default values: the patch leaves it out.`,
    );
  }
  if (!needsConverting(form.patch(input), form.stored())) return checked(form, input);
  const reasons = new Set(names.map((name) => form.field(name).reason));
  return { issues: [{ message: [...reasons].join(' '), path: WHOLE_FORM }] };
}

/** Whether a patch has text that reads as a number, a date or a tick, where the record holds no text. */
function needsConverting(patch: Values, stored: Values): boolean {
  const textsOf = (values: Values): [column: string, text: string][] =>
    [...cellsOf(values)].flatMap(([name, value]) =>
      typeof value === 'string' ? [[withoutIndexes(name), value]] : [],
    );
  const holdsText = new Map(textsOf(stored));
  return textsOf(patch).some(
    ([column, text]) =>
      !holdsText.has(column) &&
      (/^\s*(-?[\d.,]+|on|true|false)\s*$/.test(text) || !Number.isNaN(instantOf(text))),
  );
}

/** Form libraries show an issue beside its input, and have none for a hidden or disabled field. */
function placeInSight(form: FormFacts, issue: SchemaIssue): SchemaIssue {
  const name = pathOf(issue).join('.');
  const hasInput = name !== '' && form.canFix(name) && form.field(name).state !== 'hidden';
  return hasInput ? issue : { message: issue.message, path: WHOLE_FORM };
}
