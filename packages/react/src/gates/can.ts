'use client';

import type { ReactNode } from 'react';
import type { Decision, Question } from 'rolecall';
import type { Session } from '../provider/session.ts';
import type { GateDescription } from '../provider/store.ts';
import type { Registered } from '../register.ts';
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

type Props = Question & CanContent;

/** Shows its children only if the action is allowed. It adds no DOM of its own. */
export function Can(props: CanProps): ReactNode;
export function Can(props: Props): ReactNode {
  const answer = useGate(select, describe, props);
  if (answer === undefined) return props.pending;
  if (typeof answer === 'boolean') return pick(props, answer) as ReactNode;
  const decision = JSON.parse(answer) as Decision;
  return (pick(props, decision.allowed) as (decision: Decision) => ReactNode)(decision);
}

/** A boolean, unless the content needs the decision, which is then compared as text. */
function select({ status, ability }: Session, props: Props): boolean | string | undefined {
  const { action, subject, record, field, pending } = props;
  const options = 'record' in props ? props : { field };
  const awaitsRecord = pending !== undefined && record === undefined && options === props;
  if (status === 'loading' || (awaitsRecord && ability.allows(action, subject))) return undefined;
  const allowed = ability.allows(action, subject, options);
  return typeof pick(props, allowed) === 'function'
    ? JSON.stringify(ability.explain(action, subject, options))
    : allowed;
}

function pick({ children, fallback, not }: Props, allowed: boolean): GateContent {
  const isShown = allowed === !not || (typeof children === 'function' && fallback === undefined);
  return isShown ? children : fallback;
}

function describe(props: Props): GateDescription {
  const { action, subject, record, field, not } = props;
  const question = { action, subject, field, ...('record' in props && { record }) };
  return { kind: 'can', questions: [question], inverted: not };
}
