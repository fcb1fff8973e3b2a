import { type PermissionStore, usePermissionStore } from '@rolecall/react/internal';
import { renderHook } from '@testing-library/react';
import type { ReactNode } from 'react';
import { PermissionProvider } from 'rolecall/react';
import { policy as invoices } from './policy.ts';

/** Mounts a provider with some gates, and returns its store. */
export function mountStore(
  profile: unknown,
  gates?: ReactNode,
  policy = invoices,
): PermissionStore {
  const wrapper = ({ children }) => (
    <PermissionProvider policy={policy} profile={profile}>
      {children}
      {gates}
    </PermissionProvider>
  );
  return renderHook(usePermissionStore, { wrapper }).result.current;
}
