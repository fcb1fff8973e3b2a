import { type PermissionState, sessionOf } from '@rolecall/react/internal';
import type { Policy } from 'rolecall';
import { NOT_JSON, toJsonText } from '../editor/profile-json.ts';
import { decidedBy, type GateRow } from '../gates/rows.ts';
import { counted, sessionLabel } from '../labels.ts';
import type { AnyPersona } from '../persona.ts';
import { differences } from './differences.ts';
import { isPersonaName } from './format.ts';
import { linkTo, withoutLink } from './link.ts';
import { sharedAs } from './override.ts';

// Ticket systems limit the length of a comment.
const MAX_ROWS = 150;
const MAX_DIFFERENCES = 40;

/** Text that Markdown shows as it is, on one line. */
function escape(text: string): string {
  return text.replace(/[\\`*_[\]<>|~&#!@$]/g, '\\$&').replace(/\s+/g, ' ');
}

/** An address that cannot end its `<…>` early. */
function autolink(url: string): string {
  return `<${url.replace(/[<>\s]/g, encodeURIComponent)}>`;
}

function capped(lines: string[], limit: number): string[] {
  const left = lines.length - limit;
  return left > 0 ? [...lines.slice(0, limit), '', `…and ${left} more.`] : lines;
}

/** Markdown for a bug ticket: who was shown, how to see it again, and what each gate answered. */
export function writeReport(
  policy: Policy,
  state: PermissionState,
  rows: readonly GateRow[],
  url: string,
  personas?: readonly AnyPersona[],
): string {
  const { real, override } = state;
  const shown = sharedAs(policy, sessionOf(state), personas);
  const who = (session: typeof real): string => {
    const id = session.ability.profile?.id;
    return escape(sessionLabel(policy, session) + (id === undefined ? '' : ` (${id})`));
  };
  const lines = ['## Permission report', '', `- Page: ${autolink(withoutLink(url))}`];
  lines.push(`- Shown as: ${who(sessionOf(state))}, ${override ? 'an override' : 'the real user'}`);
  if (isPersonaName(shown)) lines.push(`- Persona: ${escape(shown.persona)}`);
  if (override) lines.push(`- Real user: ${who(real)}`);
  try {
    if (shown) lines.push(`- To reproduce: ${autolink(linkTo(url, shown))}`);
  } catch (error) {
    const why = error instanceof RangeError ? 'It is too large for a link.' : NOT_JSON;
    lines.push(`- To reproduce: paste the profile into the devtools. ${why}`);
  }

  // No line of indented JSON can start with a fence, whatever its values hold.
  if (typeof shown === 'object' && !isPersonaName(shown)) {
    lines.push('', '### Profile', '', '```json', toJsonText(shown, 2), '```');
  }

  const sections = override ? differences(policy, real, override) : [];
  const items = sections.flatMap(({ title, kind, lines: own }) =>
    own.map((line) => `- ${kind === 'rules' ? `${title}: ` : ''}${escape(line)}`),
  );
  if (items.length > 0) {
    lines.push('', '### Differences from the real user', '', ...capped(items, MAX_DIFFERENCES));
  }

  const denied = rows.filter((row) => !row.allowed);
  lines.push('', '### Gates on the page', '');
  lines.push(`${counted(rows.length, 'question')}, ${denied.length} denied.`);
  if (rows.length > 0) {
    const table = [...denied, ...rows.filter((row) => row.allowed)].map((row) => {
      const question = row.label + (row.hasRecord ? ' (on a record)' : '');
      const answer = row.allowed ? 'Allowed' : 'Denied';
      const cells = [
        answer,
        question,
        `${row.count}`,
        row.rule ?? decidedBy(policy, row),
        [row.reason, row.warning].filter(Boolean).join(' '),
      ];
      return `| ${cells.map(escape).join(' | ')} |`;
    });
    lines.push('', '| Answer | Question | Gates | Decided by | Reason |');
    lines.push('| --- | --- | --- | --- | --- |', ...capped(table, MAX_ROWS));
  }
  return `${lines.join('\n')}\n`;
}
