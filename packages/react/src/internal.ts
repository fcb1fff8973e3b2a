// What the tools need from the React binding. It is not an entry of the published package.
export {
  dropUnmounted,
  listGates,
  type MountedGate,
  watchAbilities,
  watchGates,
} from './provider/inspect.ts';
export { createSession, type Session } from './provider/session.ts';
export {
  type PermissionState,
  type PermissionStore,
  sessionOf,
  usePermissionStore,
} from './provider/store.ts';
