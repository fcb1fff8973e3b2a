export { PermissionDevtools } from './permission-devtools.ts';
export type { Persona, ScopeLabels } from './persona.ts';
export type { PermissionDevtoolsProps } from './props.ts';
export { createOverrideLink } from './share/link.ts';
export type { Override } from './share/override.ts';
