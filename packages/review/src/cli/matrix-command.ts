import { actionLabel, append, declaredGroups, isFromCasl } from '@rolecall/core/internal';
import type { Policy } from 'rolecall';
import { memberOf } from '../casl/members.ts';
import { type MatrixRow, matrix } from '../matrix.ts';
import { listOf, quote } from '../wording/text.ts';
import type { Command, Format } from './command.ts';
import { csv, json, lines, markdown, markdownTable, plain, textTable } from './formats.ts';
import { findName, loadPolicy, loadWho, MADE_UP_MEMBER, type Who } from './inputs.ts';

interface Column {
  readonly name: string;
  readonly rows: readonly MatrixRow[];
}

const CELLS = { full: 'yes', partial: 'some', none: 'no' };

export const matrixCommand: Command = {
  usage: 'rolecall matrix <policy> [--as <who>]... [--subject <name>]... [--format <format>]',
  help: `Shows what each group may do with each subject.

Options:
  --as <who>         A column for this group or profile. Default: every group.
  --subject <name>   Only this subject.
  --format <format>  text (default), markdown, csv or json.

Examples:
  rolecall matrix src/policy.js
  rolecall matrix policy.json --as clerk --as ./profile.json --subject Invoice
  rolecall matrix policy.json --format csv > access.csv`,
  positionals: [1, 1],
  options: ['as', 'subject'],
  formats: ['text', 'markdown', 'csv', 'json'],

  async run({ positionals: [source = ''], as, subject, format }) {
    const policy = await loadPolicy(source);
    const subjects = subject.map((name) => findName('subject', policy.subjects, name));
    const chosen: Who[] = [];
    for (const one of as) chosen.push(...(await loadWho(one, [policy])));
    if (as.length === 0) {
      chosen.push(...declaredGroups(policy).map(({ group, label }) => ({ name: label, group })));
    }

    const hasGroups = chosen.some((who) => 'group' in who);
    const groupRows = hasGroups ? matrix(policy) : [];
    const isWanted = (row: MatrixRow): boolean => !subject.length || subjects.includes(row.subject);
    const columns = chosen.map((who) => ({
      name: who.name,
      rows: rowsOf(policy, who, groupRows).filter(isWanted),
    }));
    const caveat = hasGroups && isFromCasl(policy) ? MADE_UP_MEMBER : undefined;
    return { output: render(policy, columns, format), failed: false, caveat };
  },
};

function rowsOf(policy: Policy, who: Who, groupRows: readonly MatrixRow[]): MatrixRow[] {
  if ('profile' in who) return matrix(policy, { profiles: { [who.name]: who.profile } });
  const rows = groupRows.filter(({ group }) => group === who.group);
  // The built-in group `custom` has no rows unless the policy declares it.
  return rows.length > 0 ? rows : matrix(policy, { profiles: { [who.name]: memberOf(who.group) } });
}

function render(policy: Policy, columns: readonly Column[], format: Format): string {
  const rows = columns.flatMap((column) => column.rows);
  if (format === 'json') return json(rows);
  if (format === 'csv') {
    return csv([
      ['group', 'profile', 'subject', 'action', 'access', 'detail', 'available with'],
      ...rows.map(
        ({ group, groups, profile = '', subject, action, access, detail = '', availableWith }) => [
          groups?.join('; ') ?? group,
          profile,
          subject,
          action,
          access,
          detail,
          availableWith?.join('; ') ?? '',
        ],
      ),
    ]);
  }
  const { table, notes } = gridOf(policy, columns);
  const [draw, show] = format === 'markdown' ? [markdownTable, markdown] : [textTable, plain];
  const numbered = notes.map((note, index) => `${index + 1}. ${show(note)}`);
  return lines(draw(table), notes.length > 0 ? ['', ...numbered] : []);
}

/** Notes beneath a table. A note that is given again keeps its number. */
class Notes {
  readonly #numbers = new Map<string, number>();

  get all(): string[] {
    return [...this.#numbers.keys()];
  }

  /** The text, with the number of its note if it has one. */
  mark(text: string, note: string | undefined): string {
    if (!note) return text;
    if (!this.#numbers.has(note)) this.#numbers.set(note, this.#numbers.size + 1);
    return `${text} (${this.#numbers.get(note)})`;
  }
}

function noteOn({ access, detail, availableWith }: MatrixRow): string {
  const given = availableWith && listOf(availableWith, 'or', quote);
  const extra = given && `${access === 'none' ? 'Needs' : 'More with'} ${given}.`;
  return [detail, extra].filter(Boolean).join(' ');
}

/** A column for each group, and a row for each set of a subject's actions that have the same cells. */
function gridOf(
  policy: Policy,
  columns: readonly Column[],
): { table: string[][]; notes: string[] } {
  const notes = new Notes();
  const alike = new Map<string, { subject: string; action: string; cells: string[] }[]>();
  for (const [index, { subject, action, transition }] of (columns[0]?.rows ?? []).entries()) {
    const label = actionLabel(policy.subjects[subject], action);
    const marked = notes.mark(label, transition && `Saving so that ${transition} is this action.`);
    const cells = columns
      .map(({ rows }) => rows[index]!)
      .map((row) => notes.mark(CELLS[row.access], noteOn(row)));
    append(alike, JSON.stringify([subject, cells]), { subject, action: marked, cells });
  }

  const table = [['Subject', 'Action', ...columns.map(({ name }) => name)]];
  let previous: string | undefined;
  for (const rows of alike.values()) {
    const { subject, cells } = rows[0]!;
    const heading = subject === previous ? '' : policy.subjects[subject]!.label;
    table.push([heading, rows.map(({ action }) => action).join(', '), ...cells]);
    previous = subject;
  }
  return { table, notes: notes.all };
}
