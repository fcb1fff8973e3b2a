// Gates add no DOM, so their elements are found in React's fiber tree. This file alone knows that
// tree. It reads only what React 18 and 19 share, and finds nothing where the shape is different.
import type { MountedGate } from '@rolecall/react/internal';
import { allRoots, outwardsFrom } from './shadow-roots.ts';

interface Hook {
  readonly queue?: { readonly dispatch?: unknown } | null;
  readonly next?: Hook | null;
}

interface Fiber {
  readonly tag: number;
  readonly child: Fiber | null;
  readonly sibling: Fiber | null;
  readonly return: Fiber | null;
  readonly stateNode: unknown;
  readonly memoizedState: Hook | null;
  readonly memoizedProps: Readonly<Record<string, unknown>>;
}

/** Where a gate stands on the page. */
export interface Place {
  readonly gate: MountedGate;
  /** The outermost nodes that its component draws. */
  readonly nodes: readonly Node[];
  /** The element that it stands in, and the node before it there. */
  readonly parent: Element;
  readonly previous: Node | undefined;
}

/** The element whose children are being walked. */
interface Level {
  readonly parent: Element;
  readonly nodes: Node[];
  /** What portals among those children draw elsewhere. */
  readonly portalled: Node[];
}

const PORTAL = 4;
/** The tags of function components: plain, `forwardRef` and `memo`. */
const HAS_HOOKS = new Set([0, 11, 15]);

function fiberOn(node: Node, prefix: '__reactFiber$' | '__reactContainer$'): Fiber | undefined {
  const key = Object.keys(node).find((name) => name.startsWith(prefix));
  return key ? ((node as unknown as Record<string, Fiber | null>)[key] ?? undefined) : undefined;
}

/** Gives what finds, of `gates`, those of one component. */
function finderOf(gates: readonly MountedGate[]): (fiber: Fiber) => MountedGate[] {
  const byRead = new Map(gates.map((gate) => [gate.read, gate]));
  const readers = [...new Set(gates.flatMap(({ readIn }) => readIn ?? []))];
  return (fiber) => {
    if (!HAS_HOOKS.has(fiber.tag)) return [];
    const reads = readers.map((readIn) => readIn(fiber.memoizedProps));
    // The `read` of a gate of our own is the `dispatch` of its `useReducer`.
    for (let hook: Hook | null | undefined = fiber.memoizedState; hook; hook = hook.next) {
      reads.push(hook.queue?.dispatch);
    }
    return reads.flatMap((read) => byRead.get(read) ?? []);
  };
}

function levelIn(container: unknown): Level {
  const element = container instanceof ShadowRoot ? container.host : container;
  return { parent: element instanceof Element ? element : document.body, nodes: [], portalled: [] };
}

/** Finds gates on the page. */
export function placesOf(gates: readonly MountedGate[]): Place[] {
  const gatesOf = finderOf(gates);
  const places: Place[] = [];

  function walk(first: Fiber | null | undefined, level: Level): void {
    for (let fiber = first; fiber; fiber = fiber.sibling) {
      const { stateNode, child } = fiber;
      if (stateNode instanceof Node) {
        level.nodes.push(stateNode);
        if (child) walk(child, levelIn(stateNode));
      } else if (fiber.tag === PORTAL) {
        const inner = levelIn((stateNode as { containerInfo?: unknown }).containerInfo);
        walk(child, inner);
        level.portalled.push(...inner.nodes, ...inner.portalled);
      } else {
        const { parent, nodes, portalled } = level;
        const [start, portalStart] = [nodes.length, portalled.length];
        walk(child, level);
        for (const gate of gatesOf(fiber)) {
          const drawn = [...nodes.slice(start), ...portalled.slice(portalStart)];
          places.push({ gate, nodes: drawn, parent, previous: nodes[start - 1] });
        }
      }
    }
  }

  if (gates.length === 0) return places;
  for (const container of allRoots().flatMap((root) => [root, ...root.querySelectorAll('*')])) {
    const root = fiberOn(container, '__reactContainer$')?.stateNode as { current?: Fiber };
    walk(root?.current, levelIn(container));
  }
  return places;
}

/** Of `gates`, those of the nearest component around an element that has any. */
export function gatesAround(element: Element, gates: readonly MountedGate[]): MountedGate[] {
  const gatesOf = finderOf(gates);
  // Something other than React may have drawn the element.
  let fiber: Fiber | null | undefined = outwardsFrom(element)
    .map((node) => fiberOn(node, '__reactFiber$'))
    .find(Boolean);
  for (; fiber; fiber = fiber.return) {
    const own = gatesOf(fiber);
    if (own.length > 0) return own;
  }
  return [];
}
