'use client';

import { mayBeDevelopment } from '@rolecall/core/internal';
import { forwardRef, type ReactNode, type Ref } from 'react';
import type { Ability, Decision, Question } from 'rolecall';
import type { Session } from '../provider/session.ts';
import type { GateDescription } from '../provider/store.ts';
import type { Registered } from '../register.ts';
import { checkGate } from './check-gate.ts';
import {
  decide,
  isAllowed,
  QUERY_PROPS,
  type Query,
  type QueryProps,
  queryOfProps,
  questionsIn,
  requirementOf,
} from './query.ts';
import { asker, firstDenied } from './requirement.ts';
import { passedProps, passOn, type SlotProps } from './slot.ts';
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

/** The props of a `Can` that asks one question. */
export type CanProps = Question<Registered> & CanContent;

const OWN_PROPS = [...QUERY_PROPS, 'children', 'fallback', 'pending', 'not'];

/**
 * Shows its children only if the action is allowed. It adds no DOM of its own. Any other prop, and a
 * ref, go to its child.
 */
export const Can = /* @__PURE__ */ forwardRef(function Can(
  props: QueryProps & CanContent,
  ref: Ref<unknown>,
): ReactNode {
  const subject = props.can === undefined ? props.subject : undefined;
  const answer = useGate(select, describe, props, subject);
  if (answer === undefined) return props.pending;

  const decision = typeof answer === 'string' ? (JSON.parse(answer) as Decision) : undefined;
  const allowed = decision?.allowed ?? answer === true;
  const picked = pick(props, allowed);
  const shown = typeof picked === 'function' ? picked(decision as Decision) : picked;
  const passed = passedProps(props, OWN_PROPS, ref);
  if (mayBeDevelopment && process.env.NODE_ENV !== 'production') checkGate(passed);
  // What stands in for the children must not take over their handlers.
  return isOpen(props, allowed) ? passOn(shown, passed) : shown;
}) as (props: QueryProps<Registered> & CanContent & SlotProps) => ReactNode;

/** `undefined` while pending. Else a boolean or, if the content needs it, the decision as text. */
function select(
  { status, ability }: Session,
  props: QueryProps & CanContent,
): boolean | string | undefined {
  if (status === 'loading') return undefined;
  const query = queryOfProps(props);
  const allowed = isAllowed(ability, query);
  if (!allowed && props.pending !== undefined && awaitsRecord(ability, query)) return undefined;
  const needsDecision = typeof pick(props, allowed) === 'function';
  return needsDecision ? JSON.stringify(decide(ability, query)) : allowed;
}

/** Whether a denial is only for want of a record that has not loaded. */
function awaitsRecord(ability: Ability, query: Query): boolean {
  const mayAllow = (question: Question): boolean =>
    'record' in question && question.record === undefined
      ? ability.allows(question.action, question.subject)
      : asker(ability)(question);
  return ability.profile !== null && !firstDenied(requirementOf(query), mayAllow);
}

function isOpen({ not }: CanContent, allowed: boolean): boolean {
  return not ? !allowed : allowed;
}

function pick(content: CanContent, allowed: boolean): GateContent {
  const { children, fallback } = content;
  const coversBoth = typeof children === 'function' && fallback === undefined;
  return coversBoth || isOpen(content, allowed) ? children : fallback;
}

function describe(props: QueryProps & CanContent): GateDescription {
  return { kind: 'can', questions: questionsIn(queryOfProps(props)), inverted: props.not };
}
