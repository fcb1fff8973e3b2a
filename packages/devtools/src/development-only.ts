'use client';

import { mayBeDevelopment } from '@rolecall/core/internal';
import { PermissionDevtools as Devtools } from './permission-devtools.ts';
import type { AnyDevtoolsProps } from './props.ts';

/**
 * A panel that shows the app as any user, and why each gate is open or closed. Put it anywhere under
 * the provider. Unless `NODE_ENV` is `development` it does nothing, and bundlers leave it out.
 *
 * Beside your app:
 * - The panel is fetched when it is first opened, and drawn by your copy of React in a root of its own.
 * - Its keys and clicks do not reach your listeners, except one that captures on `window` and was
 *   added before it mounted.
 * - The shortcut moves the focus to it even out of a modal, and Escape closes it.
 * - If an override unmounts this component, the panel stays until you reset.
 *
 * Questions that are asked straight of `useAbility()`, or through CASL's components:
 * - They are noted once the list of gates has been shown. Those components render once more for that.
 * - One stays listed until its component unmounts or the profile changes, since its answer may be
 *   memoised. One in an event handler is listed once it has run.
 * - CASL's components share one ability, so equal questions count once, and those of its hook cannot
 *   be picked. When one unmounts, the others render again, to learn what is still asked. A question
 *   from the hook of version 5 or older stays listed until the profile changes.
 */
export const PermissionDevtools: (props: AnyDevtoolsProps) => null =
  mayBeDevelopment && process.env.NODE_ENV === 'development' ? Devtools : () => null;
