'use client';

import { useMemo } from 'react';
import type { QuestionOptions } from 'rolecall';
import {
  decide,
  isAllowed,
  type Query,
  queryOfArguments,
  questionsIn,
  subjectOf,
} from '../gates/query.ts';
import type { AnyRequirement } from '../gates/requirement.ts';
import { useGate } from '../gates/use-gate.ts';
import type { Session } from '../provider/session.ts';
import type { GateDescription } from '../provider/store.ts';
import type { Action, Registered, Subject } from '../register.ts';
import { type LockProps, lockProps } from './lock.ts';

/** What a control needs to disable itself. */
export interface ControlAccess {
  readonly allowed: boolean;
  /** Why it is disabled. `undefined` when allowed. */
  readonly reason: string | undefined;
  /** Spread these last on the control. Empty when allowed. */
  readonly props: LockProps;
}

/** `useControl` for a list of questions that must all be allowed, or `{ anyOf }`. */
export function useControl(can: AnyRequirement<Registered>): ControlAccess;
/** Disables a control instead of hiding it: it stays focusable, does nothing, and says why. */
export function useControl<S extends Subject>(
  action: Action<NoInfer<S>>,
  subject: S,
  options?: QuestionOptions<Registered, NoInfer<S>>,
): ControlAccess;
export function useControl(
  first: string | object,
  subject?: string,
  options?: QuestionOptions,
): ControlAccess {
  const reason = useDenialReason(queryOfArguments(first, subject, options));
  return useMemo(
    () => ({
      allowed: reason === undefined,
      reason,
      props: reason === undefined ? {} : lockProps(reason),
    }),
    [reason],
  );
}

/** Why a control is denied, or `undefined` if it is allowed. */
export function useDenialReason(query: Query): string | undefined {
  return useGate(selectReason, describe, query, subjectOf(query));
}

function selectReason({ ability }: Session, query: Query): string | undefined {
  return isAllowed(ability, query) ? undefined : decide(ability, query).reason;
}

function describe(query: Query): GateDescription {
  return { kind: 'control', questions: questionsIn(query) };
}
