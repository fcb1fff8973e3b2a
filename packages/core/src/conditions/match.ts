import type { Clause } from '../model.ts';
import { readPath } from '../records/read.ts';
import type { Outcome, Test } from '../values/outcome.ts';
import { negate, OPERATORS } from './operators.ts';

/** Compiles bound clauses that must all hold. One that fails settles it, whatever else is unknown. */
export function compileClauses(clauses: readonly Clause[]): Test {
  const tests = clauses.map(compileClause);
  if (tests.length === 1) return tests[0]!;
  return (record) => {
    let result: Outcome = true;
    for (const test of tests) {
      const outcome = test(record);
      if (outcome === false) return false;
      if (outcome === undefined) result = undefined;
    }
    return result;
  };
}

function compileClause({ path, operator, operand, negated }: Clause): Test {
  const { takes, compile } = OPERATORS[operator];
  const given = takes === 'condition' ? compileClauses(operand as Clause[]) : operand;
  const test = negated ? negate(compile(given as never)) : compile(given as never);
  const steps = path ? path.split('.') : [];
  return (record) => test(readPath(record, steps));
}

/** The path of a value that keeps the clauses from being decided on a record, if one does. */
export function unknownPath(clauses: readonly Clause[], record: object): string | undefined {
  if (compileClauses(clauses)(record) !== undefined) return undefined;
  return clauses.find((clause) => compileClause(clause)(record) === undefined)?.path;
}
