'use client';

import { Component, isValidElement, type ReactNode } from 'react';
import {
  containerOf,
  elementsOf,
  type Fiber,
  hasSuspense,
  isInMockDocument,
  popupsOf,
} from './fibers.ts';
import type { Undo } from './lock-element.ts';

/** What some children have drawn. */
export interface Drawing {
  /** The outermost elements. What they draw in a portal is left out. */
  readonly elements: readonly Element[];
  /** False where they are not drawn into a page, as in the pass that collects a kit's items. */
  readonly isInDom: boolean;
  /** What they, or a parent that has made them a trigger, draw in portals by now. */
  readonly popups: () => Element[];
  /** Whether they may be waiting to draw more. */
  readonly canSuspend: () => boolean;
}

interface DrawnProps {
  /** Called after each commit, and when the children draw other elements. It is undone before the next. */
  effect: ((drawing: Drawing) => Undo[]) | undefined;
  /** Drawn in place of the children if the render itself shows that they will not reach the DOM. */
  outsideDom?: () => ReactNode;
  /** Called if the child throws when it is first drawn with this, to give another. Other errors go on up. */
  onThrow?: (() => void) | undefined;
  children?: ReactNode;
}

interface DrawnState {
  thrown: { readonly error: unknown } | undefined;
}

/** Runs an effect on the DOM of children that may take no ref and pass on no props. */
export class Drawn extends Component<DrawnProps, DrawnState> {
  override state: DrawnState = { thrown: undefined };
  #undo: Undo[] = [];
  /** The type of the child, once it has been drawn under `onThrow` without an error. */
  #provenType: unknown;

  static getDerivedStateFromError(error: unknown): DrawnState {
    return { thrown: { error } };
  }

  override componentDidCatch(): void {
    this.props.onThrow?.();
    this.setState({ thrown: undefined });
  }

  override render(): ReactNode {
    const { outsideDom, onThrow, children } = this.props;
    const { thrown } = this.state;
    if (thrown && (!onThrow || this.#provenType === typeOf(children))) throw thrown.error;
    if (thrown) return null;
    return outsideDom && isInMockDocument(this.#fiber()) ? outsideDom() : children;
  }

  override componentDidMount(): void {
    this.#start();
  }

  // No hook runs before React changes the DOM, which is when attributes must be put back.
  override getSnapshotBeforeUpdate(): null {
    this.#stop();
    return null;
  }

  override componentDidUpdate(): void {
    this.#start();
  }

  override componentWillUnmount(): void {
    this.#stop();
  }

  #fiber(): Fiber | undefined {
    return (this as { _reactInternals?: Fiber })._reactInternals;
  }

  #start(): void {
    const { effect, onThrow, children } = this.props;
    if (this.state.thrown) return;
    this.#provenType = onThrow && typeOf(children);
    if (!effect) return;
    const fiber = this.#fiber();
    const parent = containerOf(fiber);
    const elements = elementsOf(fiber);
    this.#undo = effect({
      elements,
      isInDom: parent !== undefined,
      popups: () => popupsOf(fiber),
      canSuspend: () => hasSuspense(fiber),
    });
    if (!parent) return;
    const observer = new MutationObserver(() => {
      const now = elementsOf(fiber);
      if (now.length === elements.length && now.every((one, index) => one === elements[index]))
        return;
      this.#stop();
      this.#start();
    });
    observer.observe(parent, { childList: true });
    this.#undo.push(() => observer.disconnect());
  }

  #stop(): void {
    for (const undo of this.#undo.splice(0)) undo();
  }
}

function typeOf(child: ReactNode): unknown {
  return isValidElement(child) ? child.type : null;
}
