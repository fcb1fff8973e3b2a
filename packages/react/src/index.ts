export {
  type CalendarAccess,
  type CalendarChange,
  type CalendarRules,
  createCalendarAccess,
  type FullCalendarAccess,
} from './calendar/calendar-access.ts';
export { useCalendarAccess } from './calendar/use-calendar-access.ts';
export { Control, type ControlProps } from './controls/control.ts';
export { controlProps, type LockProps } from './controls/lock.ts';
export { type ControlAccess, useControl } from './controls/use-control.ts';
export { applyPatch } from './forms/apply-patch.ts';
export type { FieldAccess, FormAccess, FullFormAccess } from './forms/form-access.ts';
export { FormField, type FormFieldProps, type FormFieldState } from './forms/form-field.ts';
export type { StandardSchema } from './forms/schema/standard-schema.ts';
export { useFormAccess } from './forms/use-form-access.ts';
export { Can, type CanProps, type GateContent } from './gates/can.ts';
export { useAbility, useCan, useDecision, usePermissionStatus, useProfile } from './gates/hooks.ts';
export { findDenial, type Requirement } from './gates/requirement.ts';
export type { BulkAccess, FullListAccess, ListAccess } from './lists/list-access.ts';
export type { ListRow } from './lists/list-row.ts';
export { useListAccess } from './lists/use-list-access.ts';
export { createLoaderAccess, type LoaderAccess } from './loaders/loader-access.ts';
export { useLoaderAccess } from './loaders/use-loader-access.ts';
export { filterMenu, findMenuItem, type MenuItem } from './menus/menu.ts';
export { RouteGuard, type RouteGuardProps } from './menus/route-guard.ts';
export { useMenu } from './menus/use-menu.ts';
export {
  PermissionProvider,
  type PermissionProviderProps,
} from './provider/permission-provider.ts';
export type { PermissionStatus } from './provider/session.ts';
export type { Register, Registered } from './register.ts';
