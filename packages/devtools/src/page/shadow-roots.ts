// An app may render in a shadow root, where the DOM's own look-ups stop. These go through open ones.

/** The tag of the element that holds the devtools. */
export const HOST = 'rolecall-devtools';

function appRootOf(element: Element): ShadowRoot | null {
  return element.localName === HOST ? null : element.shadowRoot;
}

/** The document and every open shadow root, but for the devtools' own. It visits every element. */
export function allRoots(root: Document | ShadowRoot = document): (Document | ShadowRoot)[] {
  const inner = Array.from(root.querySelectorAll('*'), appRootOf).filter((found) => !!found);
  return [root, ...inner.flatMap((found) => allRoots(found))];
}

/** The element that a node is drawn in: its slot, its parent, or the host of its shadow root. */
export function parentOf(node: Node): Element | null {
  const parent = (node as Element).assignedSlot ?? node.parentNode;
  if (parent instanceof ShadowRoot) return parent.host;
  return parent instanceof Element ? parent : null;
}

/** An element, and then each that is around it. */
export function outwardsFrom(element: Element | null | undefined): Element[] {
  const path: Element[] = [];
  for (let current = element; current; current = parentOf(current)) path.push(current);
  return path;
}

/** The element with the focus. Inside the devtools, that is their host. */
export function focusedElement(root: Document | ShadowRoot = document): Element | null {
  const focused = root.activeElement;
  const inner = focused && appRootOf(focused);
  return (inner && focusedElement(inner)) ?? focused;
}

/** The app's element at a point, whatever the devtools draw above it. */
export function elementAt(x: number, y: number): Element | undefined {
  function topIn(root: Document | ShadowRoot): Element | undefined {
    const top = root
      .elementsFromPoint(x, y)
      .find((element) => element.localName !== HOST && element.getRootNode() === root);
    // What a slot shows is in the outer tree, so a host is on top only where its own tree is.
    return (top?.shadowRoot && topIn(top.shadowRoot)) ?? top;
  }
  return topIn(document);
}
