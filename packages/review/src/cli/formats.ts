/** Rows of cells, the heading first. */
export type Table = readonly (readonly string[])[];

/** Text on one line, with nothing in it that a terminal would obey or that reorders what is shown. */
export function plain(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, '\uFFFD');
}

/** Text that Markdown shows as written: no markup, link, mention or table cell comes of it. */
export function markdown(text: string): string {
  return plain(text)
    .replace(/[\\`*_[\]<>|~#$]|&(?=[#\w]+;)|:(?=\/\/)|(?<=www)\./gi, '\\$&')
    .replaceAll('@', '@<!-- -->')
    .replace(/^([-+]|\d+[.)])(?= )/, (start) => `${start.slice(0, -1)}\\${start.slice(-1)}`);
}

export function lines(...parts: readonly (string | readonly string[])[]): string {
  return `${parts.flat().join('\n')}\n`;
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

export function json(value: unknown): string {
  return lines(JSON.stringify(value, null, 2));
}

const WIDE = /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hangul}\u3000-\u30FF\uFF01-\uFF60]/u;

/** The columns that text takes in a terminal. */
function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const letters = [...new Intl.Segmenter().segment(text)];
  return letters.length + letters.filter(({ segment }) => WIDE.test(segment)).length;
}

export function textTable(table: Table): string[] {
  const rows = table.map((row) => row.map((cell) => plain(cell).normalize()));
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, widthOf(row[column] ?? '')), 0),
  );
  return rows.map((row) =>
    row
      .map((cell, column) => cell + ' '.repeat((widths[column] ?? 0) - widthOf(cell)))
      .join('  ')
      .trimEnd(),
  );
}

export function markdownTable(table: Table): string[] {
  const [heading = [], ...rows] = table.map((row) => row.map(markdown));
  return [heading, heading.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`);
}

// What starts a formula, once full-width and other such forms are made plain. A spreadsheet may skip
// spaces, quotes and invisible characters to get there.
const FORMULA = /^[\s"\p{Cf}\p{Default_Ignorable_Code_Point}]*[=+\-@\u2212]/u;

function asText(text: string): string {
  return FORMULA.test(text.normalize('NFKC')) ? `'${text}` : text;
}

function csvCell(text: string): string {
  // Where the list separator is a semicolon, a spreadsheet starts a new cell at each, even in quotes.
  const safe = plain(text).split(';').map(asText).join(';');
  return /[",;]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** CSV for a spreadsheet: the byte-order mark tells Excel that it is UTF-8, and no cell is a formula. */
export function csv(table: Table): string {
  return `\uFEFF${table.map((row) => `${row.map(csvCell).join(',')}\r\n`).join('')}`;
}
