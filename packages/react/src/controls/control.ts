'use client';

import { mayBeDevelopment } from '@rolecall/core/internal';
import { createElement, forwardRef, type ReactElement, type ReactNode, type Ref } from 'react';
import type { Question } from 'rolecall';
import { checkGate } from '../gates/check-gate.ts';
import { QUERY_PROPS, type QueryProps, queryOfProps } from '../gates/query.ts';
import { onlyElement, passedProps, type SlotProps } from '../gates/slot.ts';
import type { Registered } from '../register.ts';
import { Lockable } from './lockable.ts';
import { useDenialReason } from './use-control.ts';

interface ControlContent {
  /** The one element to disable. */
  children: ReactElement;
}

/** The props of a `Control` that asks one question. */
export type ControlProps = Question<Registered> & ControlContent;

const OWN_PROPS = [...QUERY_PROPS, 'children'];

/**
 * Disables its child when the action is denied, and says why. A button or a field stays focusable.
 * Any other prop, and a ref, go to the child.
 */
export const Control = /* @__PURE__ */ forwardRef(function Control(
  props: QueryProps & ControlContent,
  ref: Ref<unknown>,
): ReactNode {
  const query = queryOfProps(props);
  const reason = useDenialReason(query);
  const child = onlyElement(props.children);
  if (!child)
    throw new Error('<Control> needs exactly one element as its child, such as a <button>.');
  const passed = passedProps(props, OWN_PROPS, ref);
  if (mayBeDevelopment && process.env.NODE_ENV !== 'production') checkGate(passed);
  return createElement(Lockable, { child, passed, reason });
}) as (props: QueryProps<Registered> & ControlContent & SlotProps) => ReactNode;
