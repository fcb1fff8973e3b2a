import { withoutIndexes } from '@rolecall/core/internal';
import type { Decision } from 'rolecall';
import { isNothing, type Values, valueAt, withValue } from './form-values.ts';

/** What a schema has against a value. */
interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type SchemaResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] };

/** A schema of any library that follows Standard Schema, such as zod, valibot or ArkType. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** What a schema needs to know of its form. */
export interface FormFacts {
  /** The record as it stands, and as it would be saved with these values. */
  statesOf(values: Values): { before: Values; after: Values };
  /** Whether the user can change anything at or beneath a path. */
  canFix(path: string): boolean;
  isHidden(path: string): boolean;
  check(values: Values): Decision;
}

// Not `root`: react-hook-form forgets an error there on submit, and then submits no values at all.
const WHOLE_FORM = ['form'];

/** The schema as it applies to this user's form. It stays synchronous if the schema is. */
export function schemaForForm(schema: StandardSchema, form: FormFacts): StandardSchema {
  const run = (values: unknown): MaybeAsync<SchemaResult<unknown>> =>
    schema['~standard'].validate(values);
  const isLocked = (issue: SchemaIssue): boolean =>
    pathOf(issue).length > 0 && !form.canFix(pathOf(issue).join('.'));

  function validate(input: unknown): MaybeAsync<SchemaResult<unknown>> {
    return andThen(run(input), (first) => {
      if (!first.issues?.some(isLocked)) return finish(first);
      return validateWithStoredValues(input as Values, first.issues.filter(isLocked).map(pathOf));
    });
  }

  /** A schema gives its output, and runs its rules across fields, only once every field passes. */
  function validateWithStoredValues(
    input: Values,
    lockedPaths: readonly string[][],
  ): MaybeAsync<SchemaResult<unknown>> {
    const { before, after } = form.statesOf(input);
    const filled = lockedPaths.reduce<unknown>((values, path) => {
      const stored = valueAt(after, path);
      return stored === undefined ? values : withValue(values, path, stored);
    }, input);

    return andThen(run(filled), (result) => {
      if (!result.issues) return finish(result);
      // A value that this user has not been sent, or cannot enter, is not theirs to supply.
      const issues = result.issues.filter(
        (issue) => !(isLocked(issue) && isNothing(valueAt(after, pathOf(issue)))),
      );
      if (!issues.some(isLocked)) return finishWith(issues, input);

      // Nor is a fault that the record already had. One that their edit has caused does count.
      const unedited = Object.keys(filled as Values).map((key) => [key, before[key]]);
      return andThen(run(Object.fromEntries(unedited)), (baseline) => {
        const known = new Set(baseline.issues?.map(signatureOf));
        const caused = issues.filter(
          (issue) => !(isLocked(issue) && known.has(signatureOf(issue))),
        );
        return finishWith(caused, input);
      });
    });
  }

  function finishWith(issues: readonly SchemaIssue[], input: Values): SchemaResult<unknown> {
    return finish(issues.length > 0 ? { issues } : { value: input });
  }

  function finish(result: SchemaResult<unknown>): SchemaResult<unknown> {
    if (result.issues) return { issues: result.issues.map(placeInSight) };
    const { allowed, reason } = form.check(result.value as Values);
    return allowed ? result : { issues: [{ message: reason, path: WHOLE_FORM }] };
  }

  /** Form libraries show an issue beside its input, and have none for a hidden or disabled field. */
  function placeInSight(issue: SchemaIssue): SchemaIssue {
    const path = pathOf(issue);
    const hasInput = path.length > 0 && !isLocked(issue) && !form.isHidden(path.join('.'));
    return hasInput ? issue : { message: issue.message, path: WHOLE_FORM };
  }

  return { '~standard': { version: 1, vendor: 'rolecall', validate } };
}

function pathOf({ path = [] }: SchemaIssue): string[] {
  return path.map((step) => String(typeof step === 'object' ? step.key : step));
}

/** The same for one fault before and after its row has moved. */
function signatureOf(issue: SchemaIssue): string {
  return `${withoutIndexes(pathOf(issue).join('.'))} ${issue.message}`;
}

type MaybeAsync<Value> = Value | Promise<Value>;

function andThen<Value, Next>(
  value: MaybeAsync<Value>,
  next: (value: Value) => MaybeAsync<Next>,
): MaybeAsync<Next> {
  return value instanceof Promise ? value.then(next) : next(value);
}
