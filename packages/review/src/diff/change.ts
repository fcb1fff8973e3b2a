/** The part of a policy that a change is about, when two whole policies are compared. */
export interface Holder {
  /**
   * `writable` is what a group's members can be granted; `scope` is what a scope leaves open;
   * `custom` is the group `custom` based on the group `name`, and `ceiling` what a profile can be given.
   */
  readonly kind: 'group' | 'writable' | 'permission' | 'setting' | 'scope' | 'custom' | 'ceiling';
  /** The id of the group, permission, setting or scope. */
  readonly name: string;
  readonly label: string;
}

/** Access to one action on one subject that was gained or lost. */
export interface Change {
  /** Present when two whole policies are compared. */
  readonly holder?: Holder;
  readonly subject: string;
  readonly action: string;
  /** Where neither of two conditions is proven to hold the other, both effects are reported. */
  readonly effect: 'gained' | 'lost';
  /** Present when only some fields changed in this way. `*` stands for those that are not named. */
  readonly fields?: readonly string[];
  /**
   * Present where the change is confined: to the writes that make the `transition` of this action, or
   * to `sharedRecords`, whose scope field lists several places.
   */
  readonly only?: 'transition' | 'sharedRecords';
  /** The records that were allowed, as a phrase: `no access`, `all records`, `only where…`. */
  readonly before: string;
  /** The records that are now allowed, as such a phrase. */
  readonly after: string;
  /** The change in plain sentences. */
  readonly description: string;
}

export type Effect = Change['effect'];

export const EFFECTS: readonly Effect[] = ['gained', 'lost'];

/** Two sides in the order in which an effect is a gain. A loss is a gain the other way round. */
export function asGain<Side>(effect: Effect, before: Side, after: Side): [less: Side, more: Side] {
  return effect === 'gained' ? [before, after] : [after, before];
}
