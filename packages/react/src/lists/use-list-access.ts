'use client';

import { useMemo } from 'react';
import type { PolicyTypes, RecordOf } from 'rolecall';
import { selectAbility, useGate } from '../gates/use-gate.ts';
import type { Registered, Subject } from '../register.ts';
import { type FullListAccess, keepList, listQuestions } from './list-access.ts';

/**
 * The readable rows and columns of a list, and the actions on each row. No `records` is no rows.
 * The result and its `rows` stay the same until the profile or one of the records changes.
 */
export function useListAccess<S extends Subject, Value extends RecordOf<Registered, S>>(
  subject: S,
  records: readonly Value[] | null | undefined,
): FullListAccess<Registered, S, Value>;
export function useListAccess(
  subject: string,
  records: readonly object[] | null | undefined,
): FullListAccess<PolicyTypes, string, object> {
  if (records && !(Symbol.iterator in Object(records))) {
    throw new TypeError(`useListAccess() needs an array of ${subject} records, or undefined.`);
  }
  const ability = useGate(selectAbility);
  const listOf = useMemo(() => keepList(ability, subject), [ability, subject]);
  const list = listOf(records ?? []);
  // This only lets tools find the list, with whatever it has been asked.
  useGate(
    () => null,
    () => ({ kind: 'list', questions: listQuestions.get(list)?.() ?? [] }),
  );
  return list;
}
