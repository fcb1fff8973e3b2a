import type { Clause, Rule, Scalar } from '../model.ts';
import { isUserValue } from '../read/condition.ts';
import type { UserValue } from '../types/definition.ts';
import type { ParsedProfile } from '../types/profile.ts';
import { isScalar, spellings } from '../values.ts';
import type { ActiveRule } from './check.ts';
import { compileClauses, readPath } from './match.ts';

/**
 * A rule with the profile's values in place of `user()`. Where the profile lacks one, a grant is
 * dropped and a denial loses that test, so unknown fails closed in stock CASL too.
 */
export function bindRule(rule: Rule, profile: ParsedProfile): ActiveRule | undefined {
  const bound = bindClauses(rule.when ?? [], rule.denies, profile);
  const when = bound?.length ? bound : undefined;
  return bound && { ...rule, when, test: when && compileClauses(when) };
}

function bindClauses(
  clauses: readonly Clause[],
  denies: boolean,
  profile: ParsedProfile,
): Clause[] | undefined {
  const bound = clauses
    .map((clause) => ({ ...clause, operand: bindOperand(clause, denies, profile) }))
    .filter(({ operand }) => operand !== undefined);
  return denies || bound.length === clauses.length ? bound : undefined;
}

function bindOperand(
  { operator, operand }: Clause,
  denies: boolean,
  profile: ParsedProfile,
): unknown {
  if (operator === '$elemMatch') {
    const inner = bindClauses(operand as Clause[], denies, profile);
    return inner?.length ? inner : undefined;
  }
  const asList = (values: unknown): Scalar[] | undefined => {
    if (!Array.isArray(values) || !values.every(isScalar)) return undefined;
    return operator === '$all' ? values : spellings(values);
  };
  if (isUserValue(operand)) {
    const value = lookUp(operand, profile);
    if (!/^\$[lg]t/.test(operator)) return asList(value);
    return typeof value === 'string' || typeof value === 'number' ? value : undefined;
  }
  if (!Array.isArray(operand) || !operand.some(isUserValue)) return operand;
  const parts = operand.flatMap((item) =>
    isUserValue(item) ? asList([lookUp(item, profile)]) : item,
  );
  return parts.includes(undefined) ? undefined : parts;
}

function lookUp({ $user: path }: UserValue, { attributes, id }: ParsedProfile): unknown {
  return readPath(path === 'id' ? { id } : attributes, path.split('.'));
}
