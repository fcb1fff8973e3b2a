import type { Clause, Rule, Scalar } from '../model.ts';
import { type Bag, instantOf, unique } from '../values.ts';

/** A rule in CASL's own JSON form. */
export interface CaslRule {
  action: readonly string[];
  subject: string;
  fields?: string[];
  conditions?: Bag;
  inverted?: boolean;
  reason?: string;
}

/** Writes a bound rule so that a stock `createMongoAbility` gives it the same meaning. */
export function toCaslRules({ subject, actions, denies, fields, when, reason }: Rule): CaslRule[] {
  const rule: CaslRule = { action: actions, subject };
  if (fields) rule.fields = unique(fields.flatMap((field) => fieldPatterns(field, denies)));
  if (denies) rule.inverted = true;
  if (reason) rule.reason = reason;
  if (!when) return [rule];
  // CASL has no "or", so the unknown values that satisfy a `$sameText` denial get rules of their own.
  const text = denies && when.find(({ operator }) => operator === '$sameText');
  const unknown = text ? [{ [text.path]: null }, { [text.path]: { $exists: false } }] : [];
  return [{}, ...unknown].map((change) => ({
    ...rule,
    conditions: { ...toQuery(when, denies), ...change },
  }));
}

/** `a.b` also covers what lies beneath it, and `a.0.b`. A denial covers its parents too. */
function fieldPatterns(field: string, denies: boolean): string[] {
  const [first = '', ...rest] = field.split('.');
  const parents: string[] = [];
  let paths = [first];
  for (const step of rest) {
    if (denies) parents.push(...paths);
    paths = paths.flatMap((path) => [`${path}.${step}`, `${path}.*.${step}`]);
  }
  return [...parents, ...paths.flatMap((path) => [path, `${path}.**`])];
}

/** CASL compares dates as text, so an instant needs each form that a JSON record may hold. */
function dateForms(value: Scalar): Scalar[] {
  const instant = instantOf(value);
  if (Number.isNaN(instant)) return [value];
  const full = new Date(instant).toISOString();
  return [full.replace('T00:00:00.000Z', ''), full, value];
}

function toQuery(clauses: readonly Clause[], denies: boolean): Bag {
  const query: Record<string, Bag> = {};
  for (const { path, operator, operand } of clauses) {
    query[path] ??= {};
    const tests = query[path];
    const values = (): Scalar[] => unique((operand as Scalar[]).flatMap(dateForms));
    const exclude = (more: Scalar[]): void => {
      tests.$nin = unique([...((tests.$nin ?? []) as Scalar[]), ...more]);
    };
    if (operator === '$eq' || operator === '$in') {
      const earlier = tests.$in as Scalar[] | undefined;
      tests.$in = values().filter((value) => earlier?.includes(value) ?? true);
    } else if (operator === '$ne' || operator === '$nin') {
      exclude(values());
    } else if (/^\$[lg]t/.test(operator)) {
      const [short, full = short] = dateForms(operand as Scalar);
      tests[operator] = operator === '$lt' || operator === '$gte' ? short : full;
      // CASL would put null below everything.
      exclude([null]);
    } else if (operator === '$regex') {
      tests.$regex = (operand as RegExp).source;
      tests.$options = (operand as RegExp).flags;
    } else if (operator === '$sameText') {
      const text = (operand as string).replace(/\W/g, '\\$&');
      tests.$regex = `^\\s*(${text})${denies ? '?' : ''}\\s*$`;
      tests.$options = 'i';
    } else {
      tests[operator] = operator === '$elemMatch' ? toQuery(operand as Clause[], denies) : operand;
    }
  }
  // A lone value is written bare, which is how CASL's `rulesToFields` finds it.
  return (
    query[''] ??
    Object.fromEntries(
      Object.entries(query).map(([path, tests]) => {
        const values = tests.$in as Scalar[] | undefined;
        return [path, values?.length === 1 && Object.keys(tests).length === 1 ? values[0] : tests];
      }),
    )
  );
}
