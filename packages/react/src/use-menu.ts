'use client';

import { useMemo } from 'react';
import type { Question } from 'rolecall';
import { firstDenied, type MenuItem, prune, questionsOf } from './menu.ts';
import type { Registered } from './register.ts';
import { useGate } from './use-gate.ts';

/** The items that the user may open. A group whose children are all denied is removed, at any depth. */
export function useMenu<const Item extends MenuItem<Registered> & object>(
  items: readonly Item[],
): Item[];
export function useMenu(items: readonly MenuItem[]): MenuItem[] {
  const questions = useMemo(() => allQuestions(items), [items]);
  const answers = useGate(
    ({ ability }) =>
      questions.map((question) => (firstDenied(ability, question) ? '0' : '1')).join(''),
    () => ({ kind: 'menu', questions }),
  );
  return useMemo(() => {
    const denied = new Set(questions.filter((_, index) => answers[index] === '0'));
    return prune(items, (item) => !questionsOf(item.can).some((question) => denied.has(question)));
  }, [items, questions, answers]);
}

function allQuestions(items: readonly MenuItem[]): Question[] {
  return items.flatMap((item) => [...questionsOf(item.can), ...allQuestions(item.children ?? [])]);
}
