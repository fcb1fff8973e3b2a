'use client';

import {
  Children,
  cloneElement,
  isValidElement,
  type ReactElement,
  type ReactNode,
  useMemo,
} from 'react';
import type { ActionName, Question, QuestionOptions } from 'rolecall';
import { useGate } from '../gates/use-gate.ts';
import type { Registered, Subject } from '../register.ts';
import { block, type LockProps, lockProps } from './lock.ts';

/** What a control needs to disable itself. */
export interface ControlAccess {
  readonly allowed: boolean;
  /** Why it is disabled. `undefined` when allowed. */
  readonly reason: string | undefined;
  /** Spread these last on the control. Empty when allowed. */
  readonly props: LockProps;
}

/** Disables a control instead of hiding it: it stays focusable, does nothing, and says why. */
export function useControl<S extends Subject>(
  action: ActionName<Registered, NoInfer<S>>,
  subject: S,
  options?: QuestionOptions<Registered, NoInfer<S>>,
): ControlAccess;
export function useControl(
  action: string,
  subject: string,
  options?: QuestionOptions,
): ControlAccess {
  return useLock(action, subject, options);
}

function useLock(action: string, subject: string, options?: QuestionOptions): ControlAccess {
  const reason = useGate(
    ({ ability }) =>
      ability.allows(action, subject, options)
        ? undefined
        : ability.explain(action, subject, options).reason,
    () => ({ kind: 'control', questions: [{ ...options, action, subject }] }),
  );
  return useMemo(
    () => ({
      allowed: reason === undefined,
      reason,
      props: reason === undefined ? {} : lockProps(reason),
    }),
    [reason],
  );
}

/** The props of `Control`: a question, and the one element to disable when it is denied. */
export type ControlProps = Question<Registered> & { children: ReactElement };

const ACTIVATES = /^on(Click|DoubleClick|Press|Select|Change|(Checked|Value|Open)Change)$/;

/** `useControl` as a component. Its child must pass unknown props on to a DOM element. */
export function Control(props: ControlProps): ReactNode;
export function Control({
  action,
  subject,
  children,
  ...options
}: Question & { children: ReactElement }): ReactNode {
  const { allowed, props } = useLock(action, subject, options);
  // From a server component the child may come as a lazy reference, which `Children` resolves.
  const all: ReactNode[] = [];
  Children.forEach(children, (one) => all.push(one));
  const [child] = all;
  if (all.length !== 1 || !isValidElement<object>(child)) {
    throw new Error('<Control> needs exactly one element as its child, such as a <button>.');
  }
  if (allowed) return child;
  // A component may drop the capturing props, so the handlers that it is known to call are replaced.
  const handlers = Object.keys(child.props).filter((name) => ACTIVATES.test(name));
  return cloneElement(child, {
    ...Object.fromEntries(handlers.map((name) => [name, block])),
    ...props,
  });
}
