// Some parents read their items as data, and choose one without asking the gate around it. That gate
// may never render, so it is looked for from the control that the user comes to. For development only.
import { isValidElement, type ReactElement } from 'react';
import { reportOnce } from '../gates/report-once.ts';
import type { Props } from '../gates/slot.ts';
import { ancestorsOf, elementsOf, type Fiber, fiberOf, findUnder } from './fibers.ts';
import { LISTS, referredTo, SELECTS } from './roles.ts';

export const READ_AS_DATA =
  'A gate around this option or tab cannot stop its parent choosing it, since the parent reads its items as data. Write `const allowed = useCan(…)` in place of the gate, then leave the item out or disable it: `{allowed && <Item />}`, or `disabled: !allowed` in the data.';

export function watchForUnseenGates(): void {
  if (typeof document === 'undefined') return;
  for (const type of ['focusin', 'click']) document.addEventListener(type, checkParents, true);
  for (const type of ['keydown', 'keyup']) document.addEventListener(type, checkHighlight, true);
}

function chooserAt(event: Event): Element | null | undefined {
  const [target] = event.composedPath() as Partial<Element>[];
  return target?.closest?.(`${SELECTS}, ${LISTS}, [role=tablist]`);
}

function checkParents(event: Event): void {
  const chooser = chooserAt(event);
  if (!chooser) return;
  // A kit may draw its items only once it has the focus.
  setTimeout(() => {
    if (chooser.isConnected && ancestorsOf(fiberOf(chooser)).some(ignoresGate))
      reportOnce(READ_AS_DATA);
  });
}

/** A list that highlights an option which is not there has not noticed that a gate hides it. */
function checkHighlight(event: Event): void {
  const chooser = chooserAt(event);
  if (!chooser?.getAttribute('aria-activedescendant')) return;
  if (referredTo(chooser, 'aria-activedescendant').length > 0) return;
  const gatesInList = [chooser, ...referredTo(chooser, 'aria-controls')].flatMap((list) =>
    findUnder(fiberOf(list), (fiber) => asksQuestion(fiber.memoizedProps)),
  );
  if (gatesInList.some((gate) => elementsOf(gate).length === 0)) reportOnce(READ_AS_DATA);
}

function ignoresGate(parent: Fiber): boolean {
  const { children, items, options, collection } = parent.memoizedProps ?? {};
  const isUndrawn = (gate: ReactElement): boolean =>
    findUnder(parent, (fiber) => fiber.elementType === gate.type).length === 0;
  return (
    elementsIn(children).some((one) => gates(one, ['value', 'eventKey']) && isUndrawn(one)) ||
    [items, options].flat().some((item) => isGate((item as Props | undefined)?.label)) ||
    (Symbol.iterator in Object(collection) &&
      descendants(children).some((one) => gates(one, ['item'])))
  );
}

/** A gate is known by its props, since an app may have wrapped it, as in `observer(Can)`. */
function asksQuestion(props: Fiber['memoizedProps']): boolean {
  return Boolean(props?.can ?? (props?.action && props.subject));
}

function isGate(node: unknown): boolean {
  return isValidElement<Props>(node) && asksQuestion(node.props);
}

/** Whether this is a gate around an item, which is known by one of these props. */
function gates(element: ReactElement<Props>, names: string[]): boolean {
  if (!isGate(element)) return false;
  const item = elementsIn(element.props.children)[0];
  // A field has a `value` too, and tells of changes to it.
  if (item && ('onChange' in item.props || item.type === 'input')) return false;
  return names.some((name) => name in element.props || (item && name in item.props));
}

function elementsIn(children: unknown): ReactElement<Props>[] {
  return [children].flat(Infinity).filter((one) => isValidElement<Props>(one));
}

function descendants(children: unknown): ReactElement<Props>[] {
  return elementsIn(children).flatMap((one) => [one, ...descendants(one.props.children)]);
}
