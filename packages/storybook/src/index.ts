export { AccessMatrix, type AccessMatrixProps } from './blocks/access-matrix.tsx';
export { GroupAccess, type GroupAccessProps } from './blocks/group-access.tsx';
export { groupModes } from './modes.ts';
export { rolecallAddon as default } from './preview/addon.ts';
export { withRolecall } from './preview/with-rolecall.tsx';
export type { RolecallGlobals, RolecallParameters } from './types.ts';
