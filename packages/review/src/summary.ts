import { actionLabel, append, unique } from '@rolecall/core/internal';
import { isNone } from './analyse/access.ts';
import { type AccessByField, accessByField, fieldsToAsk, OTHER, WHOLE } from './analyse/fields.ts';
import type { Holding, Standing } from './analyse/holders.ts';
import { isEverything } from './analyse/reach.ts';
import { holdsBack, type Transition, transitionsOn } from './analyse/transitions.ts';
import { type Topic, topicsOf, wildcardsIn, writtenWith } from './analyse/wildcards.ts';
import { ALL_RECORDS, describeAccess, NO_ACCESS } from './wording/access.ts';
import { describeAlternatives } from './wording/facts.ts';
import { describeFields, nameFields } from './wording/fields.ts';
import { deed, type Labels, listOf, nounOf, quote, sentence } from './wording/text.ts';

/** How much of a subject an action reaches. */
export interface Summary {
  readonly access: 'full' | 'partial' | 'none';
  readonly detail?: string;
}

/** The summary of an action that is allowed, within whatever the phrases say. */
export function allowedWithin(phrases: readonly string[]): Summary {
  if (phrases.length === 0) return { access: 'full' };
  return { access: 'partial', detail: phrases.map(sentence).join(' ') };
}

/** Sums up one action, with the transitions that a create or an update cannot make by itself. */
export function summarize(standing: Standing, { action, subject }: Topic): Summary {
  const labels = standing.policy.subjects[subject];
  const holding = standing.holdingOn(subject);
  const limits = describeLimits(labels, holding, action);
  if (!limits) return { access: 'none' };
  const needs = transitionsInTheWay(standing, { action, subject }).map((transition) => {
    const state = describeAlternatives(labels, transition.state);
    return `saving so that ${state} needs ${quote(actionLabel(labels, transition.action))}`;
  });
  return allowedWithin([...limits, ...needs]);
}

/** The same for a question that may use `manage` or `all`, or name what the policy lacks. */
export function summarizeQuestion(standing: Standing, asked: Topic): Summary {
  if (wildcardsIn(asked).length === 0) return summarize(standing, asked);
  return summarizeEach(standing, asked, describeLimits);
}

/** Phrases on the limits of one action, as `describeLimits` gives them. */
type Describe = (labels: Labels, holding: Holding, action: string) => string[] | undefined;

/** Sums up all that a question needs: each action, and for a wildcard a grant that is written so. */
export function summarizeEach(standing: Standing, asked: Topic, describe: Describe): Summary {
  const { policy, holdingOn } = standing;
  const wildcards = wildcardsIn(asked);
  const topics = topicsOf(policy, asked);
  const limited = new Map<string, Topic[]>();
  for (const topic of topics) {
    const { action, subject } = topic;
    const own = holdingOn(subject);
    const needed = wildcards.length > 0 ? [own, writtenWith(wildcards, own)] : [own];
    const limits = needed.map((holding) => describe(policy.subjects[subject], holding, action));
    if (limits.includes(undefined)) return { access: 'none' };
    for (const phrase of unique(limits.flat())) append(limited, phrase!, topic);
  }
  if (topics.length === 0) return { access: 'none' };

  const nameOf = ({ action, subject }: Topic): string =>
    deed(policy.subjects[subject], action, nounOf(policy.subjects[subject], subject));
  return allowedWithin(
    [...limited].map(([phrase, own]) =>
      own.length === topics.length ? phrase : `to ${listOf(own, 'or', nameOf)}: ${phrase}`,
    ),
  );
}

/** The transitions that stop some write which this action would otherwise allow. */
export function transitionsInTheWay(standing: Standing, { action, subject }: Topic): Transition[] {
  if (action !== 'create' && action !== 'update') return [];
  return transitionsOn(standing, subject).filter((transition) =>
    holdsBack(standing.holdingOn(subject), action, transition),
  );
}

/** Phrases on which records and fields an action reaches: none for all, `undefined` for no access. */
function describeLimits(labels: Labels, holding: Holding, action: string): string[] | undefined {
  const accessTo = accessByField(holding, action);
  if (isNone(accessTo(WHOLE))) return undefined;
  const fields = fieldsToAsk([holding]).filter((field) => field !== WHOLE);
  if (fields.every((field) => isEverything(accessTo(field).records))) return [];
  const phrases = describeByField(labels, accessTo, fields);
  return phrases.length > 0 ? phrases : ['no fields, though the section shows'];
}

function describeByField(labels: Labels, accessTo: AccessByField, fields: string[]): string[] {
  const byRecords = new Map<string, string[]>();
  for (const field of fields) append(byRecords, describeAccess(labels, accessTo(field)), field);
  const usual = describeAccess(labels, accessTo(OTHER));
  const exceptions = [...byRecords]
    .filter(([records]) => records !== usual)
    .map(([records, own]) => ({ records, names: describeFields(labels, nameFields(own, fields)) }));
  const unlessAll = (records: string): string[] => (records === ALL_RECORDS ? [] : [records]);
  const phrases = exceptions.map(({ records, names }) =>
    records === NO_ACCESS ? `not these fields: ${names}` : `for ${names}: ${records}`,
  );

  if (usual !== NO_ACCESS) return [...unlessAll(usual), ...phrases];
  const [first, second] = exceptions;
  if (second) return [...phrases, 'no other field'];
  return first ? [...unlessAll(first.records), `only these fields: ${first.names}`] : [];
}
