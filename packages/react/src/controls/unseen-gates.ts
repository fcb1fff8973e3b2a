// Some parents read their items as data, and choose one without asking the gate around it. That gate
// may never render, so it is looked for from the control that the user comes to. For development only.
import { isValidElement, type ReactElement } from 'react';
import { reportOnce } from '../gates/report-once.ts';
import type { Props } from '../gates/slot.ts';
import { ancestorsOf, type Fiber, findUnder } from './fibers.ts';

export const READ_AS_DATA =
  'A gate around an option or a tab has no effect here, since the parent reads its items as data. Remove the gate, and write `const allowed = useCan(…)`. Then leave the item out, or give it `disabled={!allowed}` or `disabled: !allowed`.';

export function watchForUnseenGates(): void {
  if (typeof document === 'undefined') return;
  for (const type of ['focusin', 'click']) {
    document.addEventListener(type, inspect, true);
  }
}

function inspect(event: Event): void {
  const [target] = event.composedPath();
  const chooser = (target as Partial<Element>).closest?.(
    '[role=combobox], [aria-haspopup=listbox], [role=tablist], [role=listbox], [role=menu]',
  );
  if (!chooser) return;
  // A kit may draw its items only once it has the focus.
  setTimeout(() => {
    const fiber = Object.entries(chooser).find(([key]) => key.startsWith('__reactFiber$'))?.[1];
    if (chooser.isConnected && ancestorsOf(fiber as Fiber | undefined).some(ignoresGate))
      reportOnce(READ_AS_DATA);
  });
}

function ignoresGate(parent: Fiber): boolean {
  const { children, items, options, collection } = parent.memoizedProps ?? {};
  const isUndrawn = (gate: ReactElement): boolean =>
    findUnder(parent, (fiber) => fiber.elementType === gate.type).length === 0;
  return (
    elementsIn(children).some((one) => gates(one, ['value', 'eventKey']) && isUndrawn(one)) ||
    [items, options].flat().some((item) => isGate((item as Props | undefined)?.label)) ||
    (collection !== undefined && descendants(children).some((one) => gates(one, ['item'])))
  );
}

/** Known by its props, since an app may have wrapped it, as in `observer(Can)`. */
function isGate(node: unknown): boolean {
  if (!isValidElement<Props>(node)) return false;
  return 'can' in node.props || ('action' in node.props && 'subject' in node.props);
}

/** Whether this is a gate around an item, which is known by one of these props. */
function gates(element: ReactElement<Props>, names: string[]): boolean {
  if (!isGate(element)) return false;
  const item = elementsIn(element.props.children)[0];
  return names.some((name) => name in element.props || (item && name in item.props));
}

function elementsIn(children: unknown): ReactElement<Props>[] {
  return [children].flat(Infinity).filter((one) => isValidElement<Props>(one));
}

function descendants(children: unknown): ReactElement<Props>[] {
  return elementsIn(children).flatMap((one) => [one, ...descendants(one.props.children)]);
}
