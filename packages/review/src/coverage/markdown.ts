import { listOf } from '../wording/text.ts';
import type { Coverage, CoverageItem } from './coverage.ts';

/** One kind of finding, worded for people. */
interface Section {
  readonly title: string;
  /** What such a finding means, and what to do about it. */
  readonly advice: string;
  /** The headings of the columns that follow the question. */
  readonly columns: readonly string[];
  readonly findings: readonly { readonly item: CoverageItem; readonly cells: readonly string[] }[];
  /** Items that no other story could change, and why. */
  readonly expected: readonly CoverageItem[];
  readonly whyExpected: string;
}

const MAX_SCREENS = 3;

export function coverageSummary({ total, unasked, screens, users }: Coverage): string {
  const count = (amount: number, noun: string): string =>
    `${amount} ${noun}${amount === 1 ? '' : 's'}`;
  const run = `${count(screens.length, 'screen')}, seen as ${count(users.length, 'user')}`;
  if (total === 0) {
    return `${run}. The policy declares no subjects, so what is never asked cannot be told.`;
  }
  return `${run}. Asked: ${total - unasked.length} of the policy’s ${count(total, 'question')}.`;
}

/** The findings, the most serious kind first. */
export function coverageSections(coverage: Coverage): Section[] {
  const { users, unknown, unasked, neverDenied, neverAllowed } = coverage;
  const who = (names: readonly string[]): string =>
    names.length === users.length ? 'Everyone' : listOf(names, 'and') || 'Nobody';
  const allowed = (item: CoverageItem): string =>
    item.allowedFor.length > 0 && item.allowedFor.every((name) => item.deniedFor.includes(name))
      ? `${who(item.allowedFor)}, on some records`
      : who(item.allowedFor);
  const denied = (item: CoverageItem): string =>
    item.deniedFor.length > 0 && item.deniedFor.every((name) => item.allowedFor.includes(name))
      ? `${who(item.deniedFor)}, on some records`
      : who(item.deniedFor);
  // An action that the policy does not list, such as `manage`, is in neither list.
  const isOpen = ({ allowedFor, deniedFor }: CoverageItem): boolean =>
    allowedFor.length > 0 && deniedFor.length === 0;
  const isShut = ({ allowedFor, deniedFor }: CoverageItem): boolean =>
    allowedFor.length === 0 && deniedFor.length > 0;
  const gap = (item: CoverageItem, access: typeof allowed): string[] => [
    item.allowedFor.length + item.deniedFor.length > 0 ? access(item) : 'Not known',
    where(item),
  ];

  return [
    {
      title: 'Not in the policy',
      advice:
        'A screen asks about a name that the policy does not declare. Look for a misspelling.',
      columns: ['Asked in'],
      ...split(
        unknown,
        () => false,
        (item) => [where(item)],
      ),
      whyExpected: '',
    },
    {
      title: 'Never asked',
      advice: 'No screen here asks this. Either its screen is not among them, or nobody gated it.',
      columns: ['Allowed for'],
      ...split(unasked, isShut, (item) => [allowed(item)]),
      whyExpected: 'Denied to every user here, so it may have no screen',
    },
    {
      title: 'Never seen denied',
      advice: 'Nobody has looked at the denied state. Add a user or a record that is denied.',
      columns: ['Denied for', 'Asked in'],
      ...split(neverDenied, isOpen, (item) => gap(item, denied)),
      whyExpected: 'Allowed to every user here',
    },
    {
      title: 'Never seen allowed',
      advice: 'Nobody has looked at the allowed state. Add a user or a record that is allowed.',
      columns: ['Allowed for', 'Asked in'],
      ...split(neverAllowed, isShut, (item) => gap(item, allowed)),
      whyExpected: 'Denied to every user here',
    },
  ];
}

function split(
  items: readonly CoverageItem[],
  isExpected: (item: CoverageItem) => boolean,
  cellsOf: (item: CoverageItem) => string[],
): Pick<Section, 'findings' | 'expected'> {
  return {
    findings: items
      .filter((item) => !isExpected(item))
      .map((item) => ({ item, cells: cellsOf(item) })),
    expected: items.filter(isExpected),
  };
}

function where({ screens }: CoverageItem): string {
  const rest = screens.length - MAX_SCREENS;
  return screens.slice(0, MAX_SCREENS).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** Questions are given by id, as the code spells them. `caveats` say what the run left out. */
export function coverageMarkdown(coverage: Coverage, caveats: readonly string[] = []): string {
  const row = (cells: readonly string[]): string => `| ${cells.map(asText).join(' | ')} |`;
  const blocks = coverageSections(coverage).flatMap((section) => {
    const { title, advice, columns, findings, expected, whyExpected } = section;
    const table = [
      row(['Question', ...columns]),
      row(['---', ...columns.map(() => '---')]),
      ...findings.map(({ item, cells }) => row([nameOf(item), ...cells])),
    ];
    return [
      `## ${title}`,
      ...(findings.length > 0 ? [advice, table.join('\n')] : []),
      ...(expected.length > 0 ? [asText(`${whyExpected}: ${bySubject(expected)}.`)] : []),
      ...(findings.length + expected.length === 0 ? ['None.'] : []),
    ];
  });
  const intro = [coverageSummary(coverage), ...caveats].map(asText);
  return `${['# Gate coverage', ...intro, ...blocks].join('\n\n')}\n`;
}

function nameOf({ action, subject, field }: CoverageItem): string {
  return `${action} ${subject}${field === undefined ? '' : `.${field}`}`;
}

/** "Invoice (create, delete), Team (delete)". */
function bySubject(items: readonly CoverageItem[]): string {
  const actions = new Map<string, string[]>();
  for (const { action, subject, field } of items) {
    actions.set(subject, [...(actions.get(subject) ?? []), field ? `${action} ${field}` : action]);
  }
  return Array.from(actions, ([subject, own]) => `${subject} (${own.join(', ')})`).join(', ');
}

/** Names and labels are people's own text, and must not turn into markup. */
function asText(text: string): string {
  return text.replace(/[\\`*_[\]<>|&~#]/g, '\\$&').replace(/\s+/g, ' ');
}
