import {
  append,
  findField,
  findLoosely,
  isFromCasl,
  modelOf,
  unique,
  withoutIndexes,
} from '@rolecall/core/internal';
import type { Policy, Question } from 'rolecall';
import { type Advice, whatItWouldTake } from '../advice/what-it-would-take.ts';
import { needsUser } from '../analyse/facts.ts';
import { topicsOf } from '../analyse/wildcards.ts';
import { GroupsNotAskable, memberOf } from '../casl/members.ts';
import { type AllowedGroup, whoCan } from '../who-can.ts';
import type { Arguments, Command, Format } from './command.ts';
import { json, lines, markdown, plain } from './formats.ts';
import { findName, loadPolicy, loadRecord, loadWho, MADE_UP_MEMBER } from './inputs.ts';

/** A sentence, and the items that it introduces. */
type Section = readonly [text: string, items?: readonly string[]];

export const explainCommand: Command = {
  usage:
    'rolecall explain <policy> <action> <subject> [--as <who>] [--record <record>] [--field <name>] [--format <format>]',
  help: `Says which groups may do something. With --as, also whether that user may, why, and what it would
take. Exits with 1 if the user may not or, without --as, if no group may. The action may be "manage",
and the subject "all".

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
    const [who] = source === undefined ? [] : await loadWho(source, [policy]);
    const isRealUser = who !== undefined && 'profile' in who;
    const groups = isRealUser ? groupsIfKnown(policy, question) : whoCan(policy, question);
    const profile = who && ('group' in who ? memberOf(who.group) : who.profile);
    const advice = profile && whatItWouldTake(policy, profile, question);
    const failed = advice ? !advice.decision.allowed : !groups?.length;
    const caveat = isFromCasl(policy) && !isRealUser ? MADE_UP_MEMBER : undefined;
    if (args.format === 'json') return { output: json({ ...advice, groups }), failed, caveat };

    const sections = advice ? adviceSections(policy, advice, question) : [];
    if (groups) sections.push(groupSection(groups));
    if (!advice && failed) sections.push(...waysIn(policy, question));
    const isMadeUp = who ? !isRealUser : failed;
    if (isMadeUp && !caveat && readsProfile(policy, question)) sections.push([MADE_UP]);
    return { output: render(sections, args.format), failed, caveat };
  },
};

/** A real user's answer is still worth having where the groups cannot be asked. */
function groupsIfKnown(policy: Policy, question: Question): AllowedGroup[] | undefined {
  try {
    return whoCan(policy, question);
  } catch (error) {
    if (error instanceof GroupsNotAskable) return undefined;
    throw error;
  }
}

function render(sections: readonly Section[], format: Format): string {
  const [bullet, show] = format === 'markdown' ? ['- ', markdown] : ['  - ', plain];
  const blocks = sections.map(([text, items = []]) =>
    lines(show(text), ...items.map((item) => bullet + show(item))),
  );
  return blocks.join('\n');
}

const MADE_UP =
  'Some rules on this depend on the user’s id or attributes. For a real user’s answer, give --as a profile.';

/** Whether a rule on the question has a `user()` value, so that members of one group may differ. */
function readsProfile(policy: Policy, question: Question): boolean {
  const { restrictions, extras, groupRules } = modelOf(policy);
  const layers = [...extras, ...Object.values(groupRules)].flatMap(({ allow, deny }) => [
    allow,
    deny,
  ]);
  return topicsOf(policy, question).some(({ action, subject }) =>
    [restrictions, ...layers]
      .flatMap((layer) => layer.get(subject) ?? [])
      .some(({ actions, when }) => actions.includes(action) && when?.some(needsUser)),
  );
}

function topicOf(policy: Policy, verb: string, noun: string): { action: string; subject: string } {
  // With no subjects listed, only the team's own rules know the names.
  if (isFromCasl(policy) && Object.keys(policy.subjects).length === 0) {
    return { action: verb, subject: noun };
  }
  const subject = noun === 'all' ? noun : findName('subject', policy.subjects, noun);
  if (verb === 'manage') return { action: verb, subject };
  const actions = unique(topicsOf(policy, { action: 'manage', subject }).map((own) => own.action));
  const labels = policy.subjects[subject]?.actionLabels;
  const byLabel = actions.find((id) => labels?.[id] === verb && !actions.includes(verb));
  const what = subject === 'all' ? 'action' : `${subject} action`;
  return { action: byLabel ?? findName(what, actions, verb), subject };
}

async function questionOf(policy: Policy, args: Arguments): Promise<Question> {
  const [, verb = '', noun = ''] = args.positionals;
  const { action, subject } = topicOf(policy, verb, noun);
  const fields = policy.subjects[subject]?.fields ?? [];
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
  if (isFromCasl(policy) && kind !== 'none') return 'From a rule of the CASL ability.';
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
    const { restriction, suggestions } = whatItWouldTake(policy, memberOf(group), question);
    if (restriction) return [[`A restriction rules it out. ${restriction}`]];
    for (const { kind, description } of suggestions) {
      if (kind !== 'custom') append(ways, description, label);
    }
  }
  const items = [...ways].map(([description, labels]) =>
    labels.length === groups.length ? description : `${description} (${labels.join(', ')})`,
  );
  return items.length > 0 ? [['Any one of these would allow it for a user:', items]] : [];
}
