import type { FormatReason, Policy, Profile } from 'rolecall';
import type { ScopeLabels } from 'rolecall/devtools';

/** The states in which there is no user to decide for. */
export type Absence = 'loading' | 'signedOut' | 'invalid';

type ProfileOf<P extends Policy> = Profile<P['$types']>;
type GroupOf<P extends Policy> = P['$types']['group'];

/** Names to switch on, and with a `-` before them, to switch off. */
type Switches<Name extends string> = readonly (Name | `-${Name}`)[];

/**
 * `parameters.rolecall`, in the preview file or on a story.
 *
 * @example
 * parameters: { rolecall: { policy } satisfies RolecallParameters<typeof policy> }
 */
export interface RolecallParameters<P extends Policy = Policy> {
  /** Set it in the preview file. A story with another policy sets `groups` and `personas` to `null`. */
  readonly policy?: P;
  /** The id and attributes of the user who stands for each group. Default id: `storybook`. */
  readonly user?: Partial<Pick<ProfileOf<P>, 'id' | 'attributes'>>;
  /** What differs from `user` for one group, such as the id that owns its sample records, or where it is held. */
  readonly groups?: { readonly [Group in GroupOf<P>]?: Partial<ProfileOf<P>> } | null;
  /** Whole profiles for the toolbar, under the names that it shows. */
  readonly personas?: Readonly<Record<string, ProfileOf<P>>> | null;
  /** For each scope, the ids that the profile editor offers, with their labels. */
  readonly scopeLabels?: ScopeLabels;
  /**
   * Pins a story, whatever the toolbar says. With no `id`, it adds to the user who stands for its first
   * group. As with any parameter, a story's is merged into its component's, key by key.
   */
  readonly profile?: (Partial<ProfileOf<P>> & Pick<ProfileOf<P>, 'group'>) | Absence;
  /**
   * The least width, in pixels, at which a compare pane lays the story out. It is scaled to fit.
   * A viewport takes its place.
   */
  readonly compareWidth?: number;
  /** Puts reasons in your own words or language, as the provider's prop does. */
  readonly formatReason?: FormatReason;
  /** Gives a story no provider, toolbar or panel. */
  readonly disable?: boolean;
}

/**
 * The addon's globals. On a story they pin it; in `initialGlobals` they are where the toolbar starts.
 * A story that sets a group, persona or status takes nothing from the toolbar, and one that sets
 * another of these locks only that control. A pin to an unknown name fails the story.
 */
export interface RolecallGlobals<P extends Policy = Policy> {
  /** Default: the policy's first group. */
  readonly rolecallGroup?: GroupOf<P>;
  /** A name from `personas`. It counts when there is no `rolecallGroup`. */
  readonly rolecallPersona?: string;
  /** Shows the story with no user. */
  readonly rolecallStatus?: Absence;
  readonly rolecallSettings?: Switches<P['$types']['setting']>;
  readonly rolecallPermissions?: Switches<P['$types']['permission']>;
  /** Every group, or some groups and personas, side by side. */
  readonly rolecallCompare?: 'all' | readonly string[];
  /** The group or persona that Compare holds the others against. Default: the first to get the screen. */
  readonly rolecallBaseline?: string;
  /** Both are on unless switched off: `['-fold']` gives identical groups a pane each. */
  readonly rolecallCompareOptions?: Switches<'fold' | 'outlines'>;
}
