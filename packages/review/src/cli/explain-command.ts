import { findField, findLoosely, modelOf, withoutIndexes } from '@rolecall/core/internal';
import type { Policy, Question } from 'rolecall';
import { needsUser } from '../analyse/facts.ts';
import { type Advice, whatItWouldTake } from '../what-it-would-take.ts';
import { type AllowedGroup, whoCan } from '../who-can.ts';
import type { Arguments, Command } from './command.ts';
import { json, lines, markdown, plain } from './formats.ts';
import { findName, loadPolicy, loadRecord, loadWho } from './inputs.ts';

/** A sentence, and the items that it introduces. */
type Section = readonly [text: string, items?: readonly string[]];

export const explainCommand: Command = {
  usage:
    'rolecall explain <policy> <action> <subject> [--as <who>] [--record <record>] [--field <name>] [--format <format>]',
  help: `Says which groups may do something. With --as, also whether that user may, why, and what it would
take. Exits with 1 if the user may not or, without --as, if no group may.

Options:
  --as <who>         The group or profile that asks.
  --record <record>  A JSON file, or JSON text. Default: "for some record?".
  --field <name>     One field, such as address.city.
  --format <format>  text (default), markdown or json.

Examples:
  rolecall explain src/policy.js approve Invoice
  rolecall explain src/policy.js update Invoice --as ./profile.json --record '{"status":"paid"}'
  rolecall explain policy.json read Invoice --field total --as clerk`,
  positionals: [3, 3],
  options: ['as', 'record', 'field'],
  formats: ['text', 'markdown', 'json'],

  async run(args) {
    const [source, second] = args.as;
    if (second !== undefined) throw new Error('explain takes --as once.');
    const policy = await loadPolicy(args.positionals[0] ?? '');
    const question = await questionOf(policy, args);
    const groups = whoCan(policy, question);
    const [who] = source === undefined ? [] : await loadWho(source, [policy]);
    const profile = who && ('group' in who ? member(who.group) : who.profile);
    const advice = profile && whatItWouldTake(policy, profile, question);
    const failed = advice ? !advice.decision.allowed : groups.length === 0;
    if (args.format === 'json') return { output: json({ ...advice, groups }), failed };

    const sections = advice
      ? [...adviceSections(policy, advice, question), groupSection(groups)]
      : [groupSection(groups), ...(failed ? waysIn(policy, question) : [])];
    const isMadeUp = who ? 'group' in who : failed;
    if (isMadeUp && readsProfile(policy, question)) sections.push([MADE_UP]);
    const [bullet, show] = args.format === 'markdown' ? ['- ', markdown] : ['  - ', plain];
    const blocks = sections.map(([text, items = []]) =>
      lines(
        show(text),
        items.map((item) => bullet + show(item)),
      ),
    );
    return { output: blocks.join('\n'), failed };
  },
};

const MADE_UP =
  'Some rules on this depend on the user’s id or attributes. For a real user’s answer, give --as a profile.';

/** Whether a rule on the question has a `user()` value, so that members of one group may differ. */
function readsProfile(policy: Policy, { action, subject }: Question): boolean {
  const { restrictions, extras, groupRules } = modelOf(policy);
  const layers = [
    restrictions,
    ...extras.map(({ allow }) => allow),
    ...Object.values(groupRules).flatMap(({ allow, deny }) => [allow, deny]),
  ];
  return layers.some((layer) =>
    layer
      .get(subject)
      ?.some(({ actions, when }) => actions.includes(action) && when?.some(needsUser)),
  );
}

function member(group: string): object {
  return { id: 'any-member', group };
}

async function questionOf(policy: Policy, args: Arguments): Promise<Question> {
  const [, verb = '', noun = ''] = args.positionals;
  const subject = findName('subject', policy.subjects, noun);
  const { actions = [], fields = [] } = policy.subjects[subject] ?? {};
  const action = findName(`${subject} action`, actions, verb);
  // A misspelt field would be answered as one that no rule names, which is often a yes.
  const field =
    args.field === undefined
      ? undefined
      : (findField(fields, withoutIndexes(args.field), findLoosely) ??
        findName(`${subject} field`, fields, args.field));
  const record = args.record === undefined ? undefined : await loadRecord(args.record);
  return { action, subject, field, ...(record && { record }) };
}

function groupSection(groups: readonly AllowedGroup[]): Section {
  if (groups.length === 0) return ['No group may do this by itself.'];
  const items = groups.map(({ label, detail }) => (detail ? `${label}. ${detail}` : label));
  return ['Groups that may:', items];
}

function adviceSections(policy: Policy, advice: Advice, question: Question): Section[] {
  const { allowed, conditional, reason } = advice.decision;
  const verdict = conditional && !question.record ? 'Allowed for some records' : 'Allowed';
  const suggestions = advice.suggestions.map(({ description }) => description);
  return [
    [`${allowed ? verdict : 'Denied'}. ${reason} (${describeSource(policy, advice)})`],
    ...(suggestions.length > 0 ? [['Any one of these would allow it:', suggestions] as const] : []),
  ];
}

function describeSource(policy: Policy, { decision: { source } }: Advice): string {
  const { kind, name } = source;
  switch (kind) {
    case 'none':
      return 'No rule grants it.';
    case 'restriction':
      return 'A restriction: no grant lifts it.';
    case 'writable':
      return 'From the profile’s writable list.';
    case 'custom':
      return `From the profile’s custom.${name === 'allow' || name === 'deny' ? '' : 'scopes.'}${name}.`;
    default:
      return `From the ${kind} ${policy[`${kind}s`][name]?.label}.`;
  }
}

/** Where no group may: the restriction that rules it out, or what can be turned on for a user. */
function waysIn(policy: Policy, question: Question): Section[] {
  const ways = new Map<string, string[]>();
  const groups = Object.entries(policy.groups);
  for (const [group, { label }] of groups) {
    const { restriction, suggestions } = whatItWouldTake(policy, member(group), question);
    if (restriction) return [[`A restriction rules it out. ${restriction}`]];
    for (const { kind, description } of suggestions) {
      if (kind !== 'custom') ways.set(description, [...(ways.get(description) ?? []), label]);
    }
  }
  const items = [...ways].map(([description, labels]) =>
    labels.length === groups.length ? description : `${description} (${labels.join(', ')})`,
  );
  return items.length > 0 ? [['Any one of these would allow it for a user:', items]] : [];
}
