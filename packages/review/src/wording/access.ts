import { append } from '@rolecall/core/internal';
import { type Access, isNone } from '../analyse/access.ts';
import type { Condition } from '../analyse/conditions.ts';
import { isOnSharedRecords, opposite } from '../analyse/facts.ts';
import { type Places, unionOf } from '../analyse/places.ts';
import type { Tier } from '../analyse/reach.ts';
import { describeFact } from './facts.ts';
import { type Labels, listOf } from './text.ts';

export const ALL_RECORDS = 'all records';
export const NO_ACCESS = 'no access';

/** Which records, as a phrase: "all records", "only where status is “draft”", "no access". */
export function describeAccess(labels: Labels, access: Access): string {
  if (isNone(access)) return NO_ACCESS;
  if (access.records.length === 0) return 'no records, though the section shows';

  // Groups that give the same, each in its own places, are spoken of once.
  const alike = new Map<string, Tier[]>();
  for (const tier of access.records)
    append(alike, tier.places ? keyOf(tier) : `${alike.size}`, tier);
  return [...alike.values()]
    .map((tiers) => {
      return describeTier(labels, tiers[0]!, unionOf(tiers.map(({ places }) => places?.unshared)));
    })
    .map((phrase, index) => (index === 0 ? phrase : phrase.replace(/^only /, '')))
    .join('; and ');
}

function keyOf({ grants, except }: Tier): string {
  return [grants, except].map((list) => list.map(({ key }) => `(${key})`).sort()).join(' except ');
}

function describeTier(labels: Labels, { grants, except }: Tier, places?: Places): string {
  const shown = except.filter(({ facts }) => !facts.some(isOnSharedRecords));
  const denials = shown.filter((denial) => !isLimit(denial));
  const only = [
    ...(places ? [anyOf(labels, places.conditions)] : []),
    ...(grants[0]!.facts.length > 0 ? [anyOf(labels, grants)] : []),
    ...describeLimits(labels, shown.filter(isLimit)),
  ]
    .map((phrase) => `only ${phrase}`)
    .join(', and ');
  if (denials.length === 0) return only || ALL_RECORDS;
  return `${only ? `${only},` : ALL_RECORDS} except ${anyOf(labels, denials)}`;
}

/** "Except where it is not a and not b" reads better as "only where it is a or b". */
function isLimit({ facts }: Condition): boolean {
  return facts.every(({ negated }) => negated);
}

function describeLimits(labels: Labels, limits: readonly Condition[]): string[] {
  const spared = ({ facts }: Condition): string =>
    listOf(facts, 'or', (fact) => describeFact(labels, opposite(fact)));
  const single = limits.filter(({ facts }) => facts.length === 1);
  const several = limits.filter(({ facts }) => facts.length > 1);
  return [
    ...(single.length > 0 ? [`where ${listOf(single, 'and', spared)}`] : []),
    ...(several.length > 0 ? [listOf(several, 'and', (limit) => `where ${spared(limit)}`)] : []),
  ];
}

function anyOf(labels: Labels, conditions: readonly Condition[]): string {
  return listOf(conditions, 'or', ({ facts }) => {
    return `where ${facts.map((fact) => describeFact(labels, fact)).join(' and ')}`;
  });
}
