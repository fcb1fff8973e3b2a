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
import { isHandler, type Props, passOn } from '../gates/slot.ts';
import { checkLock, useChosenCheck } from './check-lock.ts';
import { type Drawing, Drawn } from './drawn.ts';
import { lockProps, reasonAttributes } from './lock.ts';
import { lockElement, matching, type Undo } from './lock-element.ts';
import { lockMenus } from './menus.ts';
import { GROUPS, ITEMS } from './roles.ts';

interface LockableProps {
  child: ReactElement<Props>;
  /** What a parent passed to the gate. */
  passed?: Props | undefined;
  /** `undefined` when allowed. */
  reason: string | undefined;
}

/**
 * The ways to lock, in the order they are tried. Each locks the DOM, and they differ in the child's props.
 * - `events`: those of `lockProps`, which keep a control focusable.
 * - `bare`: none, for a component that takes those amiss.
 * - `disabled`: an item is chosen by its parent, so its kit must disable it.
 * - `isDisabled`: that too. It comes last, since a kit that does not know it puts it on an element.
 */
type Way = 'events' | 'bare' | 'disabled' | 'isDisabled';

const DISABLED = ':disabled, [aria-disabled=true], [data-disabled]:not([data-disabled=false])';

const useDevelopmentCheck =
  mayBeDevelopment && process.env.NODE_ENV !== 'production' ? useChosenCheck : doNothing;

/** A child that is locked while there is a reason. It keeps its place in the tree either way. */
export function Lockable({ child, passed, reason }: LockableProps): ReactNode {
  const [found, setFound] = useState<{ type: unknown; way: Way }>();
  const way = found?.type === child.type ? found.way : 'events';

  useDevelopmentCheck(passed, reason);

  if (child.type === Fragment) {
    return Children.map(child.props.children as ReactNode, (part) =>
      isValidElement<Props>(part) ? createElement(Lockable, { child: part, passed, reason }) : part,
    );
  }
  if (reason === undefined)
    return createElement(Drawn, { effect: undefined }, passOn(child, passed));

  const tryWay = (next: Way): void => setFound({ type: child.type, way: next });
  const effect = ({ elements: drawn, isInDom, popups, canSuspend }: Drawing): Undo[] => {
    const elements = drawn.map((element) => itemLabelledBy(element) ?? element);
    const next = isInDom ? nextWay(way, elements, child, reason) : 'isDisabled';
    if (next !== way) tryWay(next);
    else if (mayBeDevelopment && process.env.NODE_ENV !== 'production' && isInDom)
      checkLock(child, elements.length === 0 && !canSuspend(), areItemsDisabled(elements));
    const isDisabledItem = isByKit(way) && areItemsDisabled(elements);
    return [
      ...elements.flatMap((element) => lockElement(element, reason, isDisabledItem)),
      ...elements.map((element) => lockMenus(element, popups, reason)),
    ];
  };
  // A kit may select its first item as soon as it has collected them, too soon for a second render.
  const outsideDom = (): ReactNode => lock(child, passed, propsFor('isDisabled', reason));
  // A component that draws no element of its own may refuse props that are meant for one.
  const onThrow = way === 'events' ? () => tryWay('bare') : undefined;
  const locked = lock(child, passed, propsFor(way, reason));
  return createElement(Drawn, { effect, outsideDom, onThrow }, locked);
}

function isByKit(way: Way): boolean {
  return way === 'disabled' || way === 'isDisabled';
}

function propsFor(way: Way, reason: string): object {
  if (way === 'events') return lockProps(reason);
  if (way === 'bare') return {};
  // Without `aria-disabled`, so that the element shows whether the kit has disabled it.
  return { ...reasonAttributes(reason), disabled: true, [way]: true };
}

/** The way to try after seeing what one has drawn: the same, if it holds or there is no other. */
function nextWay(way: Way, elements: Element[], child: ReactElement<Props>, reason: string): Way {
  if (!isByKit(way) && elements.flatMap(itemsDrivenFromOutside).length > 0) return 'disabled';
  if (typeof child.type === 'string') return way;
  if (way === 'events' && elements.some((one) => isAmiss(one, child.props, reason))) return 'bare';
  return way === 'disabled' && !areItemsDisabled(elements) ? 'isDisabled' : way;
}

/** A kit may take `aria-disabled` for `disabled`, which loses the focus, or `title` for the label. */
function isAmiss(element: Element, own: Props, reason: string): boolean {
  if ('title' in own && element.textContent.includes(reason)) return true;
  return !own.disabled && matching(element, ':disabled[aria-disabled=true]').length > 0;
}

/** A gate around the whole label of an item is meant for the item, which is what a parent chooses. */
function itemLabelledBy(element: Element): Element | undefined {
  const item = element.closest(ITEMS);
  const label = element.textContent.trim();
  return label && item?.textContent.trim() === label ? item : undefined;
}

function areItemsDisabled(elements: readonly Element[]): boolean {
  return elements.flatMap(itemsDrivenFromOutside).every((item) => item.matches(DISABLED));
}

/** Where an item's parent is locked along with it, guarding events is enough. */
function itemsDrivenFromOutside(element: Element): Element[] {
  return matching(element, ITEMS).filter((item) => !element.contains(item.closest(GROUPS)));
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
