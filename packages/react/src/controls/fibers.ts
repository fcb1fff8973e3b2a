// React 19 has no `findDOMNode`, so this reads the part of the fiber tree that 18 and 19 share.
// Where the shape differs it finds nothing, and the control is taken to be outside the DOM.
import { isValidElement, Suspense } from 'react';

export interface Fiber {
  readonly return: Fiber | null;
  readonly child: Fiber | null;
  readonly sibling: Fiber | null;
  /** A fiber and its alternate take turns at being current, so both must be searched. */
  readonly alternate: Fiber | null;
  readonly type: unknown;
  /** As in the element, with any `memo` or `lazy` around it. */
  readonly elementType: unknown;
  readonly memoizedProps: Readonly<Record<string, unknown>> | null;
  /** The element of a tag, and the container of a root or a portal. */
  readonly stateNode: { readonly containerInfo?: unknown } | null;
}

export function fiberOf(element: Element): Fiber | undefined {
  const found = Object.entries(element).find(([key]) => key.startsWith('__reactFiber$'));
  return found?.[1] as Fiber | undefined;
}

export function ancestorsOf(child: Fiber | undefined): Fiber[] {
  const ancestors: Fiber[] = [];
  for (let fiber = child?.return; fiber; fiber = fiber.return) ancestors.push(fiber);
  return ancestors;
}

/** The first fibers that pass a test on each way down. */
export function findUnder(parent: Fiber | undefined, test: (fiber: Fiber) => boolean): Fiber[] {
  const found: Fiber[] = [];
  function search(first: Fiber | null | undefined): void {
    for (let fiber = first; fiber; fiber = fiber.sibling) {
      if (test(fiber)) found.push(fiber);
      else search(fiber.child);
    }
  }
  search(parent?.child);
  search(parent?.alternate?.child);
  return found;
}

/** The outermost elements that a fiber draws, portals aside. What it drew before has no parent. */
export function elementsOf(fiber: Fiber | undefined): Element[] {
  const tags = findUnder(fiber, (one) => isTag(one) || isPortal(one)).filter(isTag);
  const nodes = new Set<unknown>(tags.map((tag) => tag.stateNode));
  return [...nodes].filter(isDom).filter((element) => element.parentNode !== null);
}

/** What is drawn in portals, by a fiber or by a parent that has made it a trigger. */
export function popupsOf(fiber: Fiber | undefined): Element[] {
  return findUnder(triggerParentOf(fiber) ?? fiber, isPortal).flatMap(elementsOf);
}

const OPENING = ['onClick', 'onContextMenu', 'onMouseEnter', 'onMouseOver', 'onPointerEnter'];

/** The outermost component that has added one of those handlers to its child, on the way to `fiber`. */
function triggerParentOf(fiber: Fiber | undefined): Fiber | undefined {
  const below: Fiber[] = [];
  let found: Fiber | undefined;
  for (const parent of ancestorsOf(fiber)) {
    if (isTag(parent)) break;
    const written = parent.memoizedProps?.children;
    if (isValidElement<Record<string, unknown>>(written)) {
      const given = below.findLast((one) => one.elementType === written.type)?.memoizedProps;
      if (given && OPENING.some((name) => given[name] !== written.props[name])) found = parent;
    }
    below.push(parent);
  }
  return found;
}

/** The node that a fiber draws into, if that is part of a page. */
export function containerOf(child: Fiber | undefined): Node | undefined {
  const parent = ancestorsOf(child).find((fiber) => isTag(fiber) || isPortal(fiber));
  const node = parent?.stateNode?.containerInfo ?? parent?.stateNode;
  // React Aria collects its items in a template, and through a portal to a mock document.
  return isDom(node) && node.nodeName !== 'TEMPLATE' ? node : undefined;
}

export function isInMockDocument(child: Fiber | undefined): boolean {
  const container = ancestorsOf(child).find(isPortal)?.stateNode?.containerInfo;
  return container !== undefined && !isDom(container);
}

export function hasSuspense(fiber: Fiber | undefined): boolean {
  return findUnder(fiber, (one) => one.elementType === Suspense).length > 0;
}

function isTag(fiber: Fiber): boolean {
  return typeof fiber.type === 'string';
}

/** A root counts as one. */
function isPortal(fiber: Fiber): boolean {
  return Boolean(fiber.stateNode?.containerInfo);
}

function isDom(node: unknown): node is Element {
  return typeof (node as Partial<Element> | null)?.querySelectorAll === 'function';
}
