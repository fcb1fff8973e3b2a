import {
  append,
  type Clause,
  findExactly,
  findField,
  type Model,
  OPERATORS,
  unique,
  withoutIndexes,
} from '@rolecall/core/internal';
import { listOf } from '../wording/text.ts';
import type { Finding } from './finding.ts';
import type { WrittenRule } from './lists.ts';

function pathsOf(clauses: readonly Clause[], prefix = ''): string[] {
  return clauses.flatMap(({ path, operator, operand }) => {
    const full = [prefix, path].filter(Boolean).join('.');
    return OPERATORS[operator].takes === 'condition' ? pathsOf(operand as Clause[], full) : [full];
  });
}

/** The paths that some clauses test, and that a subject does not declare. */
function undeclaredPaths(model: Model, subject: string, clauses: readonly Clause[]): string[] {
  const { fields } = model.subjects[subject]!;
  return unique(pathsOf(clauses)).filter(
    (path) => !findField(fields, withoutIndexes(path), findExactly),
  );
}

function findingOf(path: string, field: string, subjects: string[], effect: string): Finding {
  const message = `The condition tests ${JSON.stringify(field)}, which is not a declared field of ${listOf(subjects, 'or')}. ${effect}`;
  return { code: 'undeclared-field', path, message };
}

export function undeclaredInRule(model: Model, { path, layer }: WrittenRule): Finding[] {
  return (['when', 'unless'] as const).flatMap((key) => {
    const isUnderKey = ({ negated = false }: Clause): boolean => negated === (key === 'unless');
    const lacking = new Map<string, string[]>();
    for (const [subject, rules] of layer) {
      const clauses = rules.flatMap(({ when = [] }) => when.filter(isUnderKey));
      for (const field of undeclaredPaths(model, subject, clauses)) append(lacking, field, subject);
    }
    return [...lacking].map(([field, subjects]) =>
      findingOf(`${path}.${key}`, field, subjects, 'A record without it is denied.'),
    );
  });
}

export function undeclaredInTransitions(model: Model): Finding[] {
  return Object.entries(model.transitions).flatMap(([subject, transitions]) =>
    Object.entries(transitions).flatMap(([action, state]) =>
      undeclaredPaths(model, subject, state.flat()).map((field) => {
        const effect = 'If it is misspelt, the change that it means needs only update.';
        return findingOf(`subjects.${subject}.transitions.${action}`, field, [subject], effect);
      }),
    ),
  );
}
