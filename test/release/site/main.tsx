import { createRoot } from 'react-dom/client';
import {
  PermissionDevtools as DevelopmentOnly,
  type PermissionDevtoolsProps,
  type Persona,
  type ScopeLabels,
} from 'rolecall/devtools';
import { PermissionDevtools } from 'rolecall/devtools/production';
import { PermissionProvider, usePermissionStatus, useProfile } from 'rolecall/react';
import { clerk, policy } from '../program/policy.ts';

const personas: Persona[] = [
  { label: 'Bo', description: 'Leads the shop.', profile: { id: 'u2', group: 'org:lead' } },
];
const scopeLabels: ScopeLabels = { orders: { o1: 'First order' } };
const props: PermissionDevtoolsProps = {
  personas,
  scopeLabels,
  persist: true,
  shortcut: 'Alt+K',
  position: 'top-left',
  theme: 'light',
  defaultOpen: false,
};

function Who() {
  const status = usePermissionStatus();
  return JSON.stringify(useProfile() ?? status);
}

createRoot(document.querySelector('main') as Element).render(
  <PermissionProvider policy={policy} profile={clerk}>
    {location.pathname === '/development' ? (
      <DevelopmentOnly {...props} />
    ) : (
      <PermissionDevtools {...props} />
    )}
    <Who />
  </PermissionProvider>,
);
