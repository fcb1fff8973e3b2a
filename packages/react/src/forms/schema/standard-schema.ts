import { withoutIndexes } from '@rolecall/core/internal';

/** What a schema has against a value. */
export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type SchemaResult<Output = unknown> =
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

export function pathOf({ path = [] }: SchemaIssue): string[] {
  return path.map((step) => String(typeof step === 'object' ? step.key : step));
}

/** The same for one fault before and after its row has moved. */
export function signatureOf(issue: SchemaIssue): string {
  return `${withoutIndexes(pathOf(issue).join('.'))} ${issue.message}`;
}

/** Work that needs a schema several times. `yield values` gives the schema's result for them. */
export type Validation<Outcome> = Generator<unknown, Outcome, SchemaResult>;

/** Does that work. It is synchronous for as long as the schema is, which some form libraries need. */
export function runWith<Outcome>(
  schema: StandardSchema,
  work: Validation<Outcome>,
  step = work.next(),
): Outcome | Promise<Outcome> {
  if (step.done) return step.value;
  const onResult = (result: SchemaResult): Outcome | Promise<Outcome> =>
    runWith(schema, work, work.next(result));
  const onError = (error: unknown): Outcome | Promise<Outcome> =>
    runWith(schema, work, work.throw(error));

  let result: SchemaResult | Promise<SchemaResult>;
  try {
    result = schema['~standard'].validate(step.value);
  } catch (error) {
    return onError(error);
  }
  return result instanceof Promise ? result.then(onResult, onError) : onResult(result);
}
