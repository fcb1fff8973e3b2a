import { append, unique } from '@rolecall/core/internal';
import { type Fact, isOnSharedRecords } from '../analyse/facts.ts';
import { unionOf } from '../analyse/places.ts';
import type { Reach } from '../analyse/reach.ts';
import type { ValueList } from '../analyse/value-lists.ts';
import { describePath, describeValue } from './facts.ts';
import { type Labels, listOf, MAX_LISTED } from './text.ts';

/** Sentences on what was put into and taken out of lists that are too long to be given in full. */
export function describeLongLists(labels: Labels, before: Reach, after: Reach): string[] {
  const old = onlyListsIn(before);
  return [...onlyListsIn(after)].flatMap(([key, { path, list: to }]) => {
    const from = old.get(key)?.list;
    if (!from || !to || Math.max(from.constants.size, to.constants.size) <= MAX_LISTED) return [];
    const edit = (verb: string, values: readonly unknown[]): string[] => {
      const items = listOf(values, 'and', describeValue);
      return items ? [`${verb} the list for ${describePath(labels, path)}: ${items}.`] : [];
    };
    return [
      ...edit('Added to', missingFrom(from, to)),
      ...edit('Removed from', missingFrom(to, from)),
    ];
  });
}

/** The list of each test that has just one. Of several, nothing says which became which. */
function onlyListsIn(reach: Reach): Map<string, Fact> {
  const held = reach.flatMap(({ places }) => places?.unshared ?? []);
  const conditions = [
    ...reach.flatMap(({ grants, except }) => [...grants, ...except]),
    ...(held.length > 0 ? unionOf(held)!.conditions : []),
  ];
  const byTest = new Map<string, Fact[]>();
  for (const fact of conditions.flatMap(({ facts }) => facts)) {
    if (!fact.list || isOnSharedRecords(fact)) continue;
    append(byTest, `${fact.negated} ${fact.operator} ${fact.path}`, fact);
  }
  return new Map(
    [...byTest]
      .filter(([, facts]) => unique(facts.map(({ list }) => list)).length === 1)
      .map(([key, facts]) => [key, facts[0]!]),
  );
}

// The same two lists are compared for each subject and action of a scope.
const differences = new WeakMap<ValueList, WeakMap<ValueList, unknown[]>>();

function missingFrom(base: ValueList, other: ValueList): unknown[] {
  const known = differences.get(base) ?? new WeakMap<ValueList, unknown[]>();
  const missing =
    known.get(other) ??
    [...other.constants].filter(([key]) => !base.constants.has(key)).map(([, value]) => value);
  differences.set(base, known.set(other, missing));
  return missing;
}
