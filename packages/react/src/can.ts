'use client';

import type { ReactNode } from 'react';
import type { Decision, Question } from 'rolecall';
import type { Registered } from './register.ts';
import { useGate } from './use-gate.ts';

/** Content, or a function that makes it from the decision. */
export type GateContent = ReactNode | ((decision: Decision) => ReactNode);

/** What `Can` shows. */
interface CanContent {
  /** Shown when allowed. A function is called for a denial too, unless there is a `fallback`. */
  children?: GateContent;
  /** Shown when denied. */
  fallback?: GateContent;
  /** Shown while the profile loads and, if given, while `record` is `undefined`. */
  pending?: ReactNode;
  /** Swaps the outcome: the children show when the action is denied. */
  not?: boolean | undefined;
}

/** The props of `Can`: a question, and what to show for its answer. */
export type CanProps = Question<Registered> & CanContent;

/** Shows its children only if the action is allowed. It adds no DOM of its own. */
export function Can(props: CanProps): ReactNode;
export function Can(props: Question & CanContent): ReactNode {
  const { action, subject, field, record, children, fallback, pending, not } = props;
  const options = 'record' in props ? { record, field } : { field };
  const awaitsRecord = pending !== undefined && record === undefined && 'record' in props;

  // The answer is a boolean unless the content needs the decision, which is then compared as text.
  const answer = useGate(
    ({ status, ability }) => {
      if (status === 'loading' || (awaitsRecord && ability.allows(action, subject)))
        return undefined;
      const shown = ability.allows(action, subject, options) === !not;
      return typeof pick(shown, children, fallback) === 'function'
        ? JSON.stringify(ability.explain(action, subject, options))
        : shown;
    },
    () => ({ kind: 'can', questions: [{ action, subject, ...options }], inverted: not }),
  );

  if (answer === undefined) return pending;
  if (typeof answer === 'boolean') return pick(answer, children, fallback) as ReactNode;
  const decision = JSON.parse(answer) as Decision;
  const render = pick(decision.allowed === !not, children, fallback);
  return (render as (decision: Decision) => ReactNode)(decision);
}

function pick(shown: boolean, children: GateContent, fallback: GateContent): GateContent {
  return shown || (typeof children === 'function' && fallback === undefined) ? children : fallback;
}
