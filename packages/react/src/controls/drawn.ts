'use client';

import { Component, type ReactNode } from 'react';
import type { Undo } from './lock-element.ts';

/** What some children have drawn. */
export interface Drawing {
  /** The outermost elements. What they draw in a portal is left out. */
  readonly elements: readonly Element[];
  /** False where they are not drawn into a page, as in the pass that collects a kit's items. */
  readonly isInDom: boolean;
}

interface DrawnProps {
  /** Called after each commit, and when the children draw other elements. It is undone before the next. */
  effect: ((drawing: Drawing) => Undo[]) | undefined;
  /** Drawn in place of the children if the render itself shows that they will not reach the DOM. */
  outsideDom?: () => ReactNode;
  children?: ReactNode;
}

/** Runs an effect on the DOM of children that may take no ref and pass on no props. */
export class Drawn extends Component<DrawnProps> {
  #undo: Undo[] = [];

  override render(): ReactNode {
    const { outsideDom, children } = this.props;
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
    const { effect } = this.props;
    if (!effect) return;
    const fiber = this.#fiber();
    const parent = containerOf(fiber);
    const elements = elementsOf(fiber);
    this.#undo = effect({ elements, isInDom: parent !== undefined });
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

// React 19 has no `findDOMNode`, so this reads the part of the fiber tree that 18 and 19 share.
// Where the shape differs it finds nothing, and the control is taken to be outside the DOM.
interface Fiber {
  readonly return: Fiber | null;
  readonly child: Fiber | null;
  readonly sibling: Fiber | null;
  readonly alternate: Fiber | null;
  readonly type: unknown;
  /** The element of a tag, and the container of a root or a portal. */
  readonly stateNode: { readonly containerInfo?: unknown } | null;
}

/** A fiber and its alternate take turns at being current. What only the other drew has no parent. */
function elementsOf(fiber: Fiber | undefined): Element[] {
  const both = new Set([...elementsUnder(fiber), ...elementsUnder(fiber?.alternate)]);
  return [...both].filter((element) => isDom(element) && element.parentNode !== null);
}

function elementsUnder(parent: Fiber | null | undefined): Element[] {
  const elements: Element[] = [];
  for (let fiber = parent?.child; fiber; fiber = fiber.sibling) {
    if (typeof fiber.type === 'string') elements.push(fiber.stateNode as unknown as Element);
    else if (!fiber.stateNode?.containerInfo) elements.push(...elementsUnder(fiber));
  }
  return elements;
}

function containerOf(child: Fiber | undefined): Node | undefined {
  for (let fiber = child?.return; fiber; fiber = fiber.return) {
    const node = typeof fiber.type === 'string' ? fiber.stateNode : fiber.stateNode?.containerInfo;
    // React Aria collects its items in a template, and through a portal to a mock document.
    if (node) return isDom(node) && node.nodeName !== 'TEMPLATE' ? node : undefined;
  }
  return undefined;
}

function isInMockDocument(child: Fiber | undefined): boolean {
  for (let fiber = child?.return; fiber; fiber = fiber.return) {
    const container = fiber.stateNode?.containerInfo;
    if (container) return !isDom(container);
  }
  return false;
}

function isDom(node: unknown): node is Element {
  return typeof (node as Partial<Element> | null)?.querySelectorAll === 'function';
}
