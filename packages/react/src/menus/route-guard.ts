'use client';

import { refusal as refuse } from '@rolecall/core/internal';
import { type ReactNode, useContext } from 'react';
import type { GateContent } from '../gates/can.ts';
import {
  type AnyRequirement,
  findDenial,
  questionsOf,
  type Requirement,
} from '../gates/requirement.ts';
import { useGateData } from '../gates/use-gate.ts';
import { ABSENCE } from '../provider/session.ts';
import { ScreenContext } from '../provider/store.ts';
import type { Registered } from '../register.ts';

/** The props of `RouteGuard`. */
export interface RouteGuardProps {
  /** What the route requires: the `can` of its menu item. `undefined` requires only a signed-in user. */
  can: Requirement<Registered> | undefined;
  /** Shown while the profile loads. */
  pending?: ReactNode;
  /** Shown when the route is denied. It may be your router's redirect. */
  denied?: GateContent;
  /** Shown when nobody is signed in. Default: `denied`. */
  signedOut?: ReactNode;
  children?: ReactNode;
}

/** Guards a route of any router. Nothing is denied, and so nothing redirects, while the profile loads. */
export function RouteGuard(
  props: Omit<RouteGuardProps, 'can'> & { can: AnyRequirement<Registered> | undefined },
): ReactNode;
export function RouteGuard({
  can,
  pending,
  denied,
  signedOut,
  children,
}: Omit<RouteGuardProps, 'can'> & { can: unknown }): ReactNode {
  // So that it closes in the very commit that brings the change, however it is memoised.
  useContext(ScreenContext);
  const { status, refusal } = useGateData(
    (session) => ({
      status: session.status,
      refusal:
        session.status === 'ready'
          ? findDenial(session.ability, can as Requirement)
          : refuse(session.ability, ABSENCE[session.status]),
    }),
    () => ({ kind: 'route', questions: questionsOf(can as Requirement), requirement: can }),
    true,
  );
  if (status === 'loading') return pending;
  if (!refusal) return children;
  if (status === 'signedOut' && signedOut !== undefined) return signedOut;
  return typeof denied === 'function' ? denied(refusal) : denied;
}
