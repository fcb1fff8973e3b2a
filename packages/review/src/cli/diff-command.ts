import { append, isFromCasl } from '@rolecall/core/internal';
import type { Policy } from 'rolecall';
import { assertGroupsHaveRules, memberOf } from '../casl/members.ts';
import { type Change, EFFECTS } from '../diff/change.ts';
import { type DiffSide, diff } from '../diff/diff.ts';
import type { Command, Format } from './command.ts';
import { count, csv, json, lines, markdown, plain } from './formats.ts';
import { loadPolicy, loadWho, MADE_UP_MEMBER, type Who } from './inputs.ts';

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

    const byAsking = isFromCasl(before) || isFromCasl(after);
    if (byAsking && as.length === 0) {
      throw new Error(
        'two whole policies cannot be compared where one is from fromCasl, as its rules come from code. Compare them for one user, with --as.',
      );
    }
    const isMadeUp = byAsking && sides.some((who) => 'group' in who);
    if (isMadeUp && failOn) {
      throw new Error(
        '--fail-on cannot tell for a whole group of a policy from fromCasl, as its code may give each member other rules. Give --as a profile.',
      );
    }
    const sideOf = isMadeUp ? asOneUser : (policy: Policy, who?: Who) => ({ policy, ...who });
    const changes = diff(sideOf(before, sides[0]!), sideOf(after, sides[1]!));
    const fails = ({ effect }: Change): boolean =>
      failOn === 'change' || (failOn === 'widening' && effect === 'gained');
    return {
      output: render(changes, format),
      failed: changes.some(fails),
      caveat: isMadeUp ? MADE_UP_MEMBER : undefined,
    };
  },
};

function asOneUser(policy: Policy, who: Who): DiffSide {
  if ('profile' in who) return { policy, profile: who.profile };
  if (isFromCasl(policy)) assertGroupsHaveRules(policy);
  return { policy, profile: memberOf(who.group) };
}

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
  const write = format === 'markdown' ? markdownSection : textSection;
  const sections = [...byHolder].flatMap(([heading, own]) => write(heading, itemsOf(own)));
  const gained = changes.filter(({ effect }) => effect === 'gained').length;
  const total = `${count(changes.length, 'change')}: ${gained} gained, ${changes.length - gained} lost.`;
  return lines(sections, total);
}

type Item = Pick<Change, 'effect' | 'description'>;

/** A line for each change, but only one for all those to records in several places, which few apps have. */
function itemsOf(changes: readonly Change[]): Item[] {
  const isShared = ({ only }: Change): boolean => only === 'sharedRecords';
  const shared = EFFECTS.flatMap((effect) => {
    const { length } = changes.filter((change) => isShared(change) && change.effect === effect);
    const description = `May ${effect === 'gained' ? 'now' : 'no longer'} change records that are in several places at once, if there are any (${count(length, 'action')}).`;
    return length > 0 ? [{ effect, description }] : [];
  });
  return [...changes.filter((change) => !isShared(change)), ...shared];
}

function textSection(heading: string, items: readonly Item[]): string[] {
  const body = items.map(
    ({ effect, description }) => `${effect === 'gained' ? '+' : '-'} ${plain(description)}`,
  );
  return heading ? [plain(heading), ...body.map((line) => `  ${line}`), ''] : [...body, ''];
}

function markdownSection(heading: string, items: readonly Item[]): string[] {
  const body = items.map(
    ({ effect, description }) =>
      `- **${effect === 'gained' ? 'Gained' : 'Lost'}:** ${markdown(description)}`,
  );
  return heading ? [`### ${markdown(heading)}`, '', ...body, ''] : [...body, ''];
}

function headingOf({ holder }: Change): string {
  if (!holder) return '';
  const { kind, label } = holder;
  return kind === 'group' || kind === 'permission' || kind === 'setting'
    ? `${label} (${kind})`
    : label;
}
