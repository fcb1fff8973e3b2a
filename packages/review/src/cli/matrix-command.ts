import { declaredGroups, words } from '@rolecall/core/internal';
import type { Policy } from 'rolecall';
import { append } from '../analyse/access.ts';
import { type MatrixRow, matrix } from '../matrix.ts';
import { listOf, quote } from '../wording/text.ts';
import type { Command, Format } from './command.ts';
import { csv, json, lines, markdown, markdownTable, plain, textTable } from './formats.ts';
import { findName, loadPolicy, loadWho, type Who } from './inputs.ts';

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
    const groups = declaredGroups(policy).map(({ group, label }) => ({
      name: label,
      group,
    }));

    const byGroup = new Map<string, MatrixRow[]>();
    for (const row of matrix(policy)) append(byGroup, row.group, row);
    const columns = (as.length > 0 ? chosen : groups).map((who): Column => {
      const rows =
        'group' in who
          ? (byGroup.get(who.group) ?? [])
          : matrix(policy, { profiles: { [who.name]: who.profile } });
      const isWanted = (row: MatrixRow): boolean =>
        !subject.length || subjects.includes(row.subject);
      return { name: who.name, rows: rows.filter(isWanted) };
    });
    return { output: render(policy, columns, format), failed: false };
  },
};

function render(policy: Policy, columns: readonly Column[], format: Format): string {
  const rows = columns.flatMap((column) => column.rows);
  if (format === 'json') return json(rows);
  if (format === 'csv') {
    return csv([
      ['group', 'profile', 'subject', 'action', 'access', 'detail', 'available with'],
      ...rows.map(
        ({ group, profile = '', subject, action, access, detail = '', availableWith }) => [
          group,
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

/** A column for each group, and a row for each set of a subject's actions that have the same cells. */
function gridOf(
  policy: Policy,
  columns: readonly Column[],
): { table: string[][]; notes: string[] } {
  const notes = new Map<string, number>();
  function cellOf({ access, detail, availableWith }: MatrixRow): string {
    const given = availableWith && listOf(availableWith, 'or', quote);
    const extra = given && `${access === 'none' ? 'Needs' : 'More with'} ${given}.`;
    const note = [detail, extra].filter(Boolean).join(' ');
    if (!note) return CELLS[access];
    notes.set(note, notes.get(note) ?? notes.size + 1);
    return `${CELLS[access]} (${notes.get(note)})`;
  }

  const alike = new Map<string, { subject: string; actions: string[]; cells: string[] }>();
  columns[0]?.rows.forEach(({ subject, action }, index) => {
    const cells = columns.map(({ rows }) => cellOf(rows[index] as MatrixRow));
    const key = JSON.stringify([subject, cells]);
    const row = alike.get(key) ?? { subject, actions: [], cells };
    row.actions.push(words(action));
    alike.set(key, row);
  });
  const body = [...alike.values()].map(({ subject, actions, cells }, index, all) => [
    all[index - 1]?.subject === subject ? '' : (policy.subjects[subject]?.label ?? subject),
    actions.join(', '),
    ...cells,
  ]);
  const heading = ['Subject', 'Action', ...columns.map(({ name }) => name)];
  return { table: [heading, ...body], notes: [...notes.keys()] };
}
