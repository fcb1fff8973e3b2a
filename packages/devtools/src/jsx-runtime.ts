// The build compiles all JSX to this. Storybook 9 and 10 give an addon their own React 18, and yet
// bundle `react/jsx-runtime` from the app, whose React 19 makes elements that theirs cannot render.
import {
  createElement,
  type ElementType,
  type Key,
  type ReactElement,
  type ReactNode,
} from 'react';

export { Fragment } from 'react';

export function jsx(type: ElementType, props: object, key?: Key): ReactElement {
  return createElement(type, { key, ...props });
}

/** For children that are written out one by one, and so need no keys. */
export function jsxs(type: ElementType, props: { children: ReactNode[] }, key?: Key): ReactElement {
  return createElement(type, { key, ...props }, ...props.children);
}
