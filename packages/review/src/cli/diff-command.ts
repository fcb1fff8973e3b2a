import { append } from '../analyse/access.ts';
import type { Change } from '../changes.ts';
import { diff } from '../diff.ts';
import type { Command, Format } from './command.ts';
import { count, csv, json, lines, markdown, plain } from './formats.ts';
import { loadPolicy, loadWho, type Who } from './inputs.ts';

export const diffCommand: Command = {
  usage:
    'rolecall diff <policy> [<new policy>] [--as <who>]... [--fail-on <what>] [--format <format>]',
  help: `Shows the access that is gained and lost between two policies, or between two users.

Options:
  --as <who>         Once: compare the two policies for this group or profile alone.
                     Twice: compare the first group or profile with the second.
  --fail-on <what>   Exit with 1 on a "widening" of access, or on any "change".
  --format <format>  text (default), markdown, csv or json.

Examples:
  rolecall diff old.json new.json --fail-on widening
  git show main:policy.json | rolecall diff - policy.json --format markdown
  rolecall diff src/policy.js --as clerk --as manager
  rolecall diff src/policy.js --as ./before.json --as ./after.json`,
  positionals: [1, 2],
  options: ['as', 'fail-on'],
  formats: ['text', 'markdown', 'csv', 'json'],

  async run({ positionals: [first = '', second], as, 'fail-on': failOn, format }) {
    if (failOn !== undefined && failOn !== 'widening' && failOn !== 'change') {
      throw new Error(`unknown --fail-on ${JSON.stringify(failOn)}. Valid: widening, change.`);
    }
    if (as.length > 2 || (second === undefined && as.length < 2)) {
      throw new Error('diff compares two things: give two policies, or --as twice.');
    }
    const before = await loadPolicy(first);
    const after = second === undefined ? before : await loadPolicy(second);
    const sides: Who[] = [];
    for (const [index, source] of as.entries()) {
      const policies = as.length === 1 ? [before, after] : [index === 0 ? before : after];
      sides.push(...(await loadWho(source, policies)));
    }
    const changes = diff({ policy: before, ...sides[0] }, { policy: after, ...sides[1] });
    return {
      output: render(changes, format),
      failed: changes.some(({ effect }) => failOn === 'change' || (failOn && effect === 'gained')),
    };
  },
};

function render(changes: readonly Change[], format: Format): string {
  if (format === 'json') return json(changes);
  if (format === 'csv') {
    return csv([
      ['holder', 'subject', 'action', 'effect', 'fields', 'before', 'after', 'description'],
      ...changes.map(({ holder, subject, action, effect, fields, before, after, description }) => [
        holder?.label ?? '',
        subject,
        action,
        effect,
        fields?.join('; ') ?? '',
        before,
        after,
        description,
      ]),
    ]);
  }
  if (changes.length === 0) return lines('No change in access.');

  const byHolder = new Map<string, Change[]>();
  for (const change of changes) append(byHolder, headingOf(change), change);
  const sections = [...byHolder].flatMap(([heading, own]) => {
    const title = format === 'markdown' ? [`### ${markdown(heading)}`, ''] : [plain(heading)];
    const items = own.map(({ effect, description }) =>
      format === 'markdown'
        ? `- **${effect === 'gained' ? 'Gained' : 'Lost'}:** ${markdown(description)}`
        : `${heading ? '  ' : ''}${effect === 'gained' ? '+' : '-'} ${plain(description)}`,
    );
    return [...(heading ? title : []), ...items, ''];
  });
  const gained = changes.filter(({ effect }) => effect === 'gained').length;
  const total = `${count(changes.length, 'change')}: ${gained} gained, ${changes.length - gained} lost.`;
  return lines(sections, total);
}

function headingOf({ holder }: Change): string {
  if (!holder) return '';
  const { kind, label } = holder;
  return kind === 'group' || kind === 'permission' || kind === 'setting'
    ? `${label} (${kind})`
    : label;
}
