import { CODES, type Finding } from '../lint/finding.ts';
import { lint } from '../lint/lint.ts';
import type { Command, Format } from './command.ts';
import { count, csv, json, lines, markdownTable, plain } from './formats.ts';
import { loadPolicy } from './inputs.ts';

export const lintCommand: Command = {
  usage: 'rolecall lint <policy> [--ignore <code or path>]... [--format <format>]',
  help: `Lists likely mistakes in a policy, and exits with 1 if there are any.

Options:
  --ignore <what>    Leave out findings with this code, or at or beneath this path.
  --format <format>  text (default), markdown, csv or json.

Codes: ${CODES.join(', ')}.

Examples:
  rolecall lint src/policy.js
  rolecall lint src/policy.js --ignore 'groups.clerk.deny[0]' --ignore missing-reason
  rolecall lint policy.json --format json`,
  positionals: [1, 1],
  options: ['ignore'],
  formats: ['text', 'markdown', 'csv', 'json'],

  async run({ positionals: [source = ''], ignore, format }) {
    const all = lint(await loadPolicy(source));
    const findings = all.filter((finding) => !ignore.some((what) => isNamedBy(what, finding)));
    return { output: render(findings, format), failed: findings.length > 0 };
  },
};

function isNamedBy(what: string, { code, path }: Finding): boolean {
  return (
    what === code || what === path || path.startsWith(`${what}.`) || path.startsWith(`${what}[`)
  );
}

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
