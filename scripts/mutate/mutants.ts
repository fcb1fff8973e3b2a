import { readFileSync } from 'node:fs';
import { stripTypeScriptTypes } from 'node:module';
import { parseSync, Visitor } from 'vite';

/** One small fault: a stretch of a file, and the code that takes its place. */
export interface Mutant {
  /** Stays the same while the file does. */
  readonly id: string;
  readonly file: string;
  readonly start: number;
  readonly end: number;
  readonly code: string;
}

interface Span {
  readonly start: number;
  readonly end: number;
}

const SWAPS: Readonly<Record<string, readonly string[]>> = {
  '===': ['!=='],
  '!==': ['==='],
  '<': ['<=', '>='],
  '<=': ['<', '>'],
  '>': ['>=', '<='],
  '>=': ['>', '<'],
  '+': ['-'],
  '-': ['+'],
  '*': ['/'],
  some: ['every'],
  every: ['some'],
};

/** The faults for one file: a test forced, an operand dropped, an operator or a boolean swapped. */
export function mutantsOf(file: string): Mutant[] {
  // Types turn into spaces, so every position stays where it is.
  const source = stripTypeScriptTypes(readFileSync(file, 'utf8'));
  const textOf = ({ start, end }: Span): string => source.slice(start, end);
  const mutants: Mutant[] = [];

  function add(span: Span, codes: readonly string[] = []): void {
    const line = source.slice(0, span.start).split('\n').length;
    for (const code of codes) {
      const id = `${file}:${line} ${textOf(span)}  →  ${code}`.replace(/\s+/g, ' ');
      mutants.push({ id: `${id} @${span.start}`, file, start: span.start, end: span.end, code });
    }
  }

  new Visitor({
    IfStatement: ({ test }) => add(test, ['true', 'false']),
    ConditionalExpression: ({ test }) => add(test, ['true', 'false']),
    LogicalExpression: (node) => add(node, [`(${textOf(node.left)})`, `(${textOf(node.right)})`]),
    BinaryExpression(node) {
      const [left, right] = [textOf(node.left), textOf(node.right)];
      add(
        node,
        SWAPS[node.operator]?.map((operator) => `${left} ${operator} ${right}`),
      );
    },
    UnaryExpression(node) {
      if (node.operator === '!') add(node, [`!${textOf(node)}`]);
    },
    Literal(node) {
      if (typeof node.value === 'boolean') add(node, [String(!node.value)]);
    },
    MemberExpression({ property }) {
      if (/^(some|every)$/.test(textOf(property))) add(property, SWAPS[textOf(property)]);
    },
  }).visit(parseSync('source.js', source).program);
  return mutants;
}
