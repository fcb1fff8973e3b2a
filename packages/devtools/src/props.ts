import type { AnyPersona, Persona, ScopeLabels } from './persona.ts';

/** The props of `PermissionDevtools`. It needs none of them. */
export interface PermissionDevtoolsProps {
  /** Named users to offer. */
  personas?: readonly Persona[] | undefined;
  /** The ids to offer for each scope, with their labels. Labels are never stored or shared. */
  scopeLabels?: ScopeLabels | undefined;
  /**
   * Whether to use browser storage and links. Switch it off where a page holds several providers.
   * It is read once. Default: `true`.
   */
  persist?: boolean | undefined;
  /**
   * The keys that open the panel: any of `Alt`, `Ctrl`, `Meta` and `Shift`, and then a key. `false` for
   * none. Default: `Alt+Shift+P`.
   */
  shortcut?: string | false | undefined;
  /** The launcher's corner. Default: `bottom-right`. */
  position?: 'bottom-right' | 'bottom-left' | 'top-right' | 'top-left' | undefined;
  /** The theme, until someone picks one in the panel. Default: `system`. */
  theme?: 'system' | 'light' | 'dark' | undefined;
  /** Whether the panel starts open, until someone opens or closes it. Default: `false`. */
  defaultOpen?: boolean | undefined;
}

/** What the component takes: the same, with the personas of any policy. */
export interface AnyDevtoolsProps extends Omit<PermissionDevtoolsProps, 'personas'> {
  /** Named users to offer. */
  personas?: readonly AnyPersona[] | undefined;
}
