'use client';

import { useMemo } from 'react';
import { asker, questionsOf } from '../gates/requirement.ts';
import { useGateData } from '../gates/use-gate.ts';
import type { Registered } from '../register.ts';
import { type MenuItem, prune, wholeRequirement } from './menu.ts';

/** The items that the user may open. A group whose children are all denied is removed, at any depth. */
export function useMenu<const Item extends MenuItem<{ $types: Registered }> & object>(
  items: readonly Item[],
): Item[];
export function useMenu(items: readonly MenuItem[]): MenuItem[] {
  const questions = useMemo(() => questionsOf(items.map(wholeRequirement)), [items]);
  const answers = useGateData(
    ({ ability }) => questions.map(asker(ability)),
    () => ({ kind: 'menu', questions }),
  );
  return useMemo(() => {
    const allowed = new Set(questions.filter((_, index) => answers[index]));
    return prune(items, (question) => allowed.has(question));
  }, [items, questions, answers]);
}
