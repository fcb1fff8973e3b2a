// A MobX record changes in place, and an `observer` follows only what it reads itself, not what its
// gates do. So each gate gets a reaction of its own. Rolecall cannot import MobX, which most apps
// lack, and takes the `Reaction` class from an observer in the tree.
import { mayBeDevelopment } from '@rolecall/core/internal';
import { Component, type ReactNode } from 'react';
import { reportOnce } from '../gates/report-once.ts';
import { changesWith } from './publish.ts';
import type { Gate, PermissionStore } from './store.ts';

interface Reaction {
  track(read: () => void): void;
  dispose(): void;
  readonly isMobXReaction?: true;
}

type ReactionClass = new (
  name: string,
  onChange: () => void,
  onError: undefined,
  requiresObservable: boolean,
) => Reaction;

/** The part of React's tree that 18 and 19 share. Where its shape differs, nothing is found. */
interface Fiber {
  readonly return: Fiber | null;
  readonly child: Fiber | null;
  readonly sibling: Fiber | null;
  readonly alternate: Fiber | null;
  readonly memoizedState: Hook | null;
  readonly stateNode: Readonly<Record<symbol, Holder | undefined>> | null;
}

interface Hook {
  readonly next: Hook | null;
  readonly memoizedState?: { readonly current?: Holder | null } | null;
}

interface Holder {
  readonly reaction?: Reaction | null;
}

let MobxReaction: ReactionClass | undefined;
/** MobX counts its runs. Until the count moves on, no other observer has rendered. */
let searchedAtRun: number | undefined;

/** Gives a store its place in React's tree. */
export class Anchor extends Component<{ store: PermissionStore; children?: ReactNode }> {
  override render(): ReactNode {
    this.props.store.anchor = this;
    return this.props.children;
  }
}

/** Renders a gate again when an observable changes its answer. */
export function followMobx(store: PermissionStore, gate: Gate): void {
  const Found = gate.describe && reactionClass(store);
  if (!Found) {
    if (mayBeDevelopment && process.env.NODE_ENV !== 'production') warnOfObservables(gate);
    return;
  }

  function track(onChange: () => void): void {
    reaction.track(() => {
      if (changesWith(gate, store.session())) onChange();
    });
  }
  const retrack = (): void => track(gate.rerender);
  const reaction = new Found('gate', retrack, undefined, false);
  // The record may have changed since the render, and an insertion effect must not set state.
  track(() => queueMicrotask(gate.rerender));
  gate.follower = { retrack, stop: () => reaction.dispose() };
}

function reactionClass(store: PermissionStore): ReactionClass | undefined {
  const { __mobxGlobals: mobx } = globalThis as { __mobxGlobals?: { runId: number } };
  if (mobx && !MobxReaction && searchedAtRun !== mobx.runId) {
    searchedAtRun = mobx.runId;
    let root = (store.anchor as { _reactInternals?: Fiber } | undefined)?._reactInternals;
    while (root?.return) root = root.return;
    // Either of the two may be the tree that is being committed.
    const found = findReaction(root) ?? findReaction(root?.alternate);
    MobxReaction = found?.constructor as ReactionClass | undefined;
  }
  return MobxReaction;
}

function findReaction(first: Fiber | null | undefined): Reaction | undefined {
  for (let fiber = first; fiber; fiber = fiber.sibling) {
    const found = reactionOf(fiber) ?? findReaction(fiber.child);
    if (found) return found;
  }
  return undefined;
}

/** A class keeps its reaction under a symbol, and a function in a ref. */
function reactionOf({ memoizedState, stateNode }: Fiber): Reaction | null | undefined {
  const holders: (Holder | null | undefined)[] = [];
  try {
    if (stateNode instanceof Component) {
      for (const key of Object.getOwnPropertySymbols(stateNode)) holders.push(stateNode[key]);
    } else {
      for (let hook = memoizedState; hook; hook = hook.next)
        holders.push(hook.memoizedState?.current);
    }
    return holders.find((holder) => holder?.reaction?.isMobXReaction)?.reaction;
  } catch {
    // An app's own ref may hold what cannot be read, such as the window of another origin.
    return undefined;
  }
}

function warnOfObservables({ describe, input }: Gate): void {
  if (!('__mobxGlobals' in globalThis)) return;
  const keys = describe?.(input).questions.flatMap(({ record }) =>
    Object.getOwnPropertySymbols(record ?? {}),
  );
  if (keys?.some((key) => key.description === 'mobx administration')) {
    reportOnce(
      'This gate cannot see changes to its MobX record. Make it, or its component, an `observer`.',
      console.warn,
    );
  }
}
