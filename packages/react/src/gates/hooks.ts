'use client';

import { useRef } from 'react';
import type { Ability, ActionName, Decision, ParsedProfile, QuestionOptions } from 'rolecall';
import type { PermissionStatus } from '../provider/session.ts';
import { usePermissionStore } from '../provider/store.ts';
import type { Registered, Subject } from '../register.ts';
import { selectAbility, useGate, useGateData } from './use-gate.ts';

/** Whether the action is allowed. It is `false` while the profile loads. */
export function useCan<S extends Subject>(
  action: ActionName<Registered, NoInfer<S>>,
  subject: S,
  options?: QuestionOptions<Registered, NoInfer<S>>,
): boolean;
export function useCan(action: string, subject: string, options?: QuestionOptions): boolean {
  return useGate(
    ({ ability }) => ability.allows(action, subject, options),
    () => ({ kind: 'hook', questions: [{ ...options, action, subject }] }),
  );
}

/** The answer with its reason. The object stays the same for as long as the decision does. */
export function useDecision<S extends Subject>(
  action: ActionName<Registered, NoInfer<S>>,
  subject: S,
  options?: QuestionOptions<Registered, NoInfer<S>>,
): Decision;
export function useDecision(action: string, subject: string, options?: QuestionOptions): Decision {
  return useGateData(
    ({ ability }) => ability.explain(action, subject, options),
    () => ({ kind: 'hook', questions: [{ ...options, action, subject }] }),
  );
}

/** The current ability. The component renders again at every change of profile. */
export function useAbility(): Ability<Registered> {
  const store = usePermissionStore();
  const asker = useRef(null);
  return useGate(
    ({ ability }) => store.getState().lend?.(ability, asker) ?? ability,
  ) as unknown as Ability<Registered>;
}

/** The clean profile that gates answer for, or `null` unless the status is `ready`. */
export function useProfile(): ParsedProfile<Registered> | null {
  return useGate(selectAbility).profile as ParsedProfile<Registered> | null;
}

/** Whether the profile is `loading`, `signedOut`, `invalid` or `ready`. */
export function usePermissionStatus(): PermissionStatus {
  return useGate((session) => session.status);
}
