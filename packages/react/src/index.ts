export {
  type CalendarAccess,
  type CalendarChange,
  type CalendarRules,
  createCalendarAccess,
} from './calendar-access.ts';
export { Can, type CanProps, type GateContent } from './can.ts';
export { Control, type ControlAccess, type ControlProps, useControl } from './control.ts';
export type { FieldAccess, FormAccess } from './form-access.ts';
export { FormField, type FormFieldProps, type FormFieldState } from './form-field.ts';
export { useAbility, useCan, useDecision, usePermissionStatus, useProfile } from './hooks.ts';
export { controlProps, type LockProps } from './lock.ts';
export { filterMenu, findMenuItem, type MenuItem } from './menu.ts';
export { PermissionProvider, type PermissionProviderProps } from './permission-provider.ts';
export type { Registered } from './register.ts';
export { findDenial, type Requirement } from './requirement.ts';
export { RouteGuard, type RouteGuardProps } from './route-guard.ts';
export type { PermissionStatus } from './session.ts';
export { useCalendarAccess } from './use-calendar-access.ts';
export { useFormAccess } from './use-form-access.ts';
export { type ListAccess, type ListRow, useListAccess } from './use-list-access.ts';
export { useMenu } from './use-menu.ts';

/**
 * Name your policy here once, and every gate checks its names and records.
 *
 * @example
 * declare module 'rolecall/react' {
 *   interface Register { policy: typeof policy }
 * }
 */
export interface Register {}
