import type { Profile } from 'rolecall';

/** A named user to switch to. Picking one changes the whole profile, its `id` included. */
export interface Persona {
  readonly label: string;
  /** A sentence to show under the label. */
  readonly description?: string | undefined;
  readonly profile: Profile;
}

/** For each scope, the ids to offer and their labels: `{ projects: { p1: 'Apollo' } }`. */
export type ScopeLabels = Readonly<Record<string, Readonly<Record<string, string>> | undefined>>;
