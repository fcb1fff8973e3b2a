import type { Clause } from '../model.ts';
import { isObject } from '../objects.ts';
import { fieldOf, readPath } from '../records/read.ts';
import { not, type Outcome, type Test } from '../values/outcome.ts';
import { OPERATORS } from './operators.ts';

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
  const plain = compile(given as never);
  const test: Test = negated ? (value) => not(plain(value)) : plain;
  const steps = path ? path.split('.') : [];
  if (steps.length === 1) {
    return (record) => test(isObject(record) ? fieldOf(record, path) : readPath(record, steps));
  }
  return (record) => test(readPath(record, steps));
}

/** The path of a value that keeps the clauses from being decided on a record, if one does. */
export function unknownPath(clauses: readonly Clause[], record: object): string | undefined {
  if (compileClauses(clauses)(record) !== undefined) return undefined;
  return clauses.find((clause) => compileClause(clause)(record) === undefined)?.path;
}
