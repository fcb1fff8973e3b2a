// A gate may stand between a parent that passes props to its child (`asChild`, a tooltip) and that child.
import { mayBeDevelopment } from '@rolecall/core/internal';
import {
  Children,
  cloneElement,
  Fragment,
  isValidElement,
  type ReactElement,
  type ReactNode,
  type Ref,
  type RefCallback,
  version,
} from 'react';
import { reportOnce } from './report-once.ts';

export type Props = Record<string, unknown>;

/** What a gate's types let through to its child. A parent may pass anything else too. */
export interface SlotProps {
  /** Passed on to the child. MUI's `Tabs` reads it from the gate, which is its direct child. */
  value?: unknown;
  ref?: Ref<HTMLElement> | undefined;
}

/** The one element in `content`, if that is all there is. */
export function onlyElement(content: ReactNode): ReactElement<Props> | undefined {
  // From a server component the child may come as a lazy reference, which `Children` resolves.
  const all: ReactNode[] = [];
  Children.forEach(content, (one) => all.push(one));
  return all.length === 1 && isValidElement<Props>(all[0]) ? all[0] : undefined;
}

/** The props that are not the gate's own, with its ref. `undefined` if there are none. */
export function passedProps(
  props: object,
  own: readonly string[],
  ref: Ref<unknown>,
): Props | undefined {
  let passed: Props | undefined = ref ? { ref } : undefined;
  for (const name in props) {
    if (own.includes(name)) continue;
    passed ??= {};
    passed[name] = (props as Props)[name];
  }
  return passed;
}

/** Gives the child what was passed to its gate. */
export function passOn(content: ReactNode, passed: Props | undefined): ReactNode {
  if (!passed) return content;
  const child = onlyElement(content);
  const isSlot = child !== undefined && child.type !== Fragment;
  if (mayBeDevelopment && process.env.NODE_ENV !== 'production')
    checkSlot(isSlot ? child : undefined, passed);
  if (!isSlot) return content;
  // React 18 keeps the ref beside the props.
  const own: Props = version.startsWith('18.')
    ? { ...child.props, ref: (child as { ref?: unknown }).ref }
    : child.props;
  const merged = Object.entries(passed).map(([name, value]) => [
    name,
    merge(name, own[name], value),
  ]);
  return cloneElement(child, Object.fromEntries(merged));
}

type Handler = (...values: unknown[]) => void;

/** Handlers, refs, classes and styles add up, and either side may disable. For any other prop, the child's own wins. */
function merge(name: string, own: unknown, passed: unknown): unknown {
  if (name === 'disabled' || name === 'isDisabled') return own || passed;
  if (!own || !passed) return own ?? passed;
  if (name === 'ref') return joinRefs(own as ElementRef, passed as ElementRef);
  if (name === 'style') return { ...passed, ...own };
  if (name === 'className' && typeof own === 'string') return `${passed as string} ${own}`;
  if (!isHandler(name, own) || !isHandler(name, passed)) return own;
  return (...values: unknown[]) => {
    own(...values);
    passed(...values);
  };
}

export function isHandler(name: string, value: unknown): value is Handler {
  return typeof value === 'function' && /^on[A-Z]/.test(name);
}

type ElementRef = NonNullable<Ref<unknown>>;

// A new ref in each render is detached and attached again, which loops where it sets state.
const joined = new WeakMap<ElementRef, WeakMap<ElementRef, RefCallback<unknown>>>();

function joinRefs(own: ElementRef, passed: ElementRef): RefCallback<unknown> {
  const byPassed = joined.get(own) ?? new WeakMap<ElementRef, RefCallback<unknown>>();
  const both = byPassed.get(passed) ?? ((element) => setRefs([own, passed], element));
  joined.set(own, byPassed.set(passed, both));
  return both;
}

/** React 18 calls a ref again with `null`. React 19 calls what it returns. */
function setRefs(refs: readonly ElementRef[], element: unknown): (() => void) | undefined {
  const cleanUps = refs.map((ref) => setRef(ref, element));
  if (!cleanUps.some((cleanUp) => typeof cleanUp === 'function')) return undefined;
  return () => {
    for (const [index, cleanUp] of cleanUps.entries()) {
      if (typeof cleanUp === 'function') cleanUp();
      else setRef(refs[index] as ElementRef, null);
    }
  };
}

function setRef(ref: ElementRef, element: unknown): unknown {
  if (typeof ref === 'function') return ref(element);
  ref.current = element;
  return undefined;
}

function checkSlot(child: ReactElement<Props> | undefined, passed: Props): void {
  if (!child) {
    const lost = Object.keys(passed).find(
      (name) => name === 'ref' || isHandler(name, passed[name]),
    );
    if (lost)
      reportOnce(`A gate was given \`${lost}\`, and needs one element as its child to pass it to.`);
    return;
  }
  // Such a parent gives each child a `value` if it finds none, or names it and says whether it is chosen.
  const isGroup = 'checked' in passed && 'name' in passed;
  const readsValue = ('value' in passed || isGroup) && !('data-value' in passed);
  const { value } = child.props;
  if (readsValue && value !== undefined && value !== passed.value) {
    reportOnce(
      'This gate’s parent reads `value` from its direct child. Move `value` to the gate, which passes it on: `<Can value="…" …><Tab /></Can>`.',
    );
  }
}
