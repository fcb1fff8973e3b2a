'use client';

import { mayBeDevelopment } from '@rolecall/core/internal';
import { PermissionDevtools as Devtools } from './permission-devtools.ts';
import type { AnyDevtoolsProps } from './props.ts';

/**
 * A panel that shows the app as any user, and why each gate is open or closed. Put it anywhere under
 * the provider. Unless `NODE_ENV` is `development` it does nothing, and bundlers leave it out.
 */
export const PermissionDevtools: (props: AnyDevtoolsProps) => null =
  mayBeDevelopment && process.env.NODE_ENV === 'development' ? Devtools : () => null;
