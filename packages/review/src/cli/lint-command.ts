import { type Finding, lint } from '../lint.ts';
import type { Command, Format } from './command.ts';
import { count, csv, json, lines, markdownTable, plain } from './formats.ts';
import { loadPolicy } from './inputs.ts';

export const lintCommand: Command = {
  usage: 'rolecall lint <policy> [--format <format>]',
  help: `Finds likely mistakes: a redundant grant, a denial that denies nothing, a subject that nobody can
read, a condition on an undeclared field, a restriction with no reason. Exits with 1 if it finds any.

Options:
  --format <format>  text (default), markdown, csv or json.

Examples:
  rolecall lint src/policy.js
  rolecall lint policy.json --format json`,
  positionals: [1, 1],
  options: [],
  formats: ['text', 'markdown', 'csv', 'json'],

  async run({ positionals: [source = ''], format }) {
    const findings = lint(await loadPolicy(source));
    return { output: render(findings, format), failed: findings.length > 0 };
  },
};

function render(findings: readonly Finding[], format: Format): string {
  const rows = findings.map(({ path, code, message }) => [path, code, message]);
  if (format === 'json') return json(findings);
  if (format === 'csv') return csv([['path', 'code', 'message'], ...rows]);
  if (findings.length === 0) return lines('No findings.');
  const body =
    format === 'markdown'
      ? markdownTable([['Where', 'Code', 'Finding'], ...rows])
      : findings.map(({ path, code, message }) => plain(`${path}: ${message} (${code})`));
  return lines(body, '', `${count(findings.length, 'finding')}.`);
}
