'use client';

import { mayBeDevelopment } from '@rolecall/core/internal';
import {
  Children,
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ReactElement,
  type ReactNode,
  useState,
} from 'react';
import { reportOnce } from '../gates/report-once.ts';
import { isHandler, type Props, passOn } from '../gates/slot.ts';
import { type Drawing, Drawn } from './drawn.ts';
import { GROUPS } from './guards.ts';
import { lockProps, reasonAttributes } from './lock.ts';
import { lockElement, matching, type Undo } from './lock-element.ts';

interface LockableProps {
  child: ReactElement<Props>;
  /** What a parent passed to the gate. */
  passed?: Props | undefined;
  /** `undefined` when allowed. */
  reason: string | undefined;
}

/**
 * The ways to lock, in the order they are tried. Guarding events keeps a control focusable, but an
 * item is chosen by its parent, so it needs its kit's prop. Giving both at once would put the unknown
 * one on an element, so that is for an item that draws none.
 */
type Way = 'events' | 'disabled' | 'isDisabled' | 'both';

const ITEMS =
  'option, [type=radio], [role=tab], [role=option], [role=radio], [role^=menuitem], [role=treeitem]';
const DISABLED = ':disabled, [aria-disabled=true], [data-disabled]:not([data-disabled=false])';

/** A child that is locked while there is a reason. It keeps its place in the tree either way. */
export function Lockable({ child, passed, reason }: LockableProps): ReactNode {
  const [found, setFound] = useState<{ type: unknown; way: Way }>();
  const way = found?.type === child.type ? found.way : 'events';

  if (child.type === Fragment) {
    return Children.map(child.props.children as ReactNode, (part) =>
      isValidElement<Props>(part) ? createElement(Lockable, { child: part, passed, reason }) : part,
    );
  }
  if (reason === undefined)
    return createElement(Drawn, { effect: undefined }, passOn(child, passed));

  const effect = (drawing: Drawing): Undo[] => {
    const next = nextWay(way, drawing, child);
    if (next !== way) setFound({ type: child.type, way: next });
    const isDisabledItem = way !== 'events' && areItemsDisabled(drawing.elements);
    return drawing.elements.flatMap((element) => lockElement(element, reason, isDisabledItem));
  };
  // A kit may select its first item as soon as it has collected them, too soon for a second render.
  const outsideDom = (): ReactNode => lock(child, passed, propsFor('both', reason));
  return createElement(Drawn, { effect, outsideDom }, lock(child, passed, propsFor(way, reason)));
}

function propsFor(way: Way, reason: string): object {
  if (way === 'events') return lockProps(reason);
  const kitProps = way === 'both' ? { disabled: true, isDisabled: true } : { [way]: true };
  // Without `aria-disabled`, so that the element shows whether the kit has disabled it.
  return { ...reasonAttributes(reason), ...kitProps };
}

/** The way to try after seeing what one has drawn: the same, if it holds or there is no other. */
function nextWay(way: Way, { elements, isInDom }: Drawing, child: ReactElement): Way {
  if (!isInDom) return 'both';
  if (mayBeDevelopment && process.env.NODE_ENV !== 'production' && elements.length === 0) {
    reportOnce(
      `<Control> has nothing to lock: ${nameOf(child)} draws no element. Put it around the button or field itself.`,
    );
  }
  if (way === 'events')
    return elements.flatMap(itemsDrivenFromOutside).length > 0 ? 'disabled' : way;
  if (areItemsDisabled(elements)) return way;
  if (way === 'disabled' && typeof child.type !== 'string') return 'isDisabled';
  if (mayBeDevelopment && process.env.NODE_ENV !== 'production') {
    reportOnce(
      `<Control> cannot lock ${nameOf(child)}: a parent can choose it, and it heeds neither \`disabled\` nor \`isDisabled\`. Pass that prop on, or use \`useControl\` and disable it as its kit does.`,
    );
  }
  return way;
}

function areItemsDisabled(elements: readonly Element[]): boolean {
  return elements.flatMap(itemsDrivenFromOutside).every((item) => item.matches(DISABLED));
}

/** Where an item's parent is locked along with it, guarding events is enough. */
function itemsDrivenFromOutside(element: Element): Element[] {
  return matching(element, ITEMS).filter((item) => !element.contains(item.closest(GROUPS)));
}

function nameOf({ type }: ReactElement): string {
  const { displayName, name } = type as { displayName?: string; name?: string };
  return `<${typeof type === 'string' ? type : (displayName ?? name ?? 'its child')}>`;
}

/** These only follow the user, as a tooltip or a focus ring does. */
const FOLLOWS = /^on(Focus|Blur|(Mouse|Pointer)(Enter|Leave|Over|Out|Move)|Animation|Transition)/;

/** A component may call a handler with no event to guard, so the handlers that act are replaced. */
function lock(child: ReactElement<Props>, passed: Props | undefined, props: object): ReactNode {
  const own = cloneElement(child, disarm(child.props));
  // A parent's key handler moves focus among its children.
  const fromParent = passed && { ...passed, ...disarm(passed, 'onKeyDown') };
  return cloneElement(passOn(own, fromParent) as ReactElement, props);
}

function disarm(props: Props, spared?: string): Props {
  const acting = Object.keys(props).filter(
    (name) => isHandler(name, props[name]) && !FOLLOWS.test(name) && name !== spared,
  );
  return Object.fromEntries(acting.map((name) => [name, doNothing]));
}

function doNothing(): void {}
