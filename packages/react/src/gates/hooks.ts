'use client';

import { useRef } from 'react';
import type { Ability, Decision, ParsedProfile, QuestionOptions } from 'rolecall';
import type { PermissionStatus, Session } from '../provider/session.ts';
import { type GateDescription, usePermissionStore } from '../provider/store.ts';
import type { Action, Registered, Subject } from '../register.ts';
import {
  decide,
  isAllowed,
  type Query,
  queryOfArguments,
  questionsIn,
  subjectOf,
} from './query.ts';
import type { AnyRequirement } from './requirement.ts';
import { useGate, useGateData } from './use-gate.ts';

/** Whether a list of questions are all allowed, or one of `{ anyOf }` is. */
export function useCan(can: AnyRequirement<Registered>): boolean;
/** Whether the action is allowed. It is `false` while the profile loads. */
export function useCan<S extends Subject>(
  action: Action<NoInfer<S>>,
  subject: S,
  options?: QuestionOptions<Registered, NoInfer<S>>,
): boolean;
export function useCan(
  first: string | object,
  subject?: string,
  options?: QuestionOptions,
): boolean {
  const query = queryOfArguments(first, subject, options);
  return useGate(selectAllowed, describeHook, query, subjectOf(query));
}

/** The decision on the question that keeps a requirement from being met, or the first that is allowed. */
export function useDecision(can: AnyRequirement<Registered>): Decision;
/** The answer with its reason. The object stays the same for as long as the decision does. */
export function useDecision<S extends Subject>(
  action: Action<NoInfer<S>>,
  subject: S,
  options?: QuestionOptions<Registered, NoInfer<S>>,
): Decision;
export function useDecision(
  first: string | object,
  subject?: string,
  options?: QuestionOptions,
): Decision {
  const query = queryOfArguments(first, subject, options);
  return useGateData(
    ({ ability }) => decide(ability, query),
    () => describeHook(query),
  );
}

function selectAllowed({ ability }: Session, query: Query): boolean {
  return isAllowed(ability, query);
}

function describeHook(query: Query): GateDescription {
  return { kind: 'hook', questions: questionsIn(query) };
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
  return useGate(({ ability }) => ability.profile) as ParsedProfile<Registered> | null;
}

/** Whether the profile is `loading`, `signedOut`, `invalid` or `ready`. */
export function usePermissionStatus(): PermissionStatus {
  return useGate((session) => session.status);
}
