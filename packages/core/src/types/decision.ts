/** The layer that decided. */
export interface DecisionSource {
  readonly kind:
    | 'group'
    | 'writable'
    | 'permission'
    | 'setting'
    | 'custom'
    | 'restriction'
    | 'none';
  /**
   * The id of the group, permission or setting; the subject for `writable` and `restriction`;
   * `allow`, `deny` or the scope for `custom`; empty for `none`.
   */
  readonly name: string;
}

/** Why a decision went as it did. Codes are never renamed, and later releases may add some. */
export type ReasonCode =
  /** A grant applies. */
  | 'granted'
  /** A denial or a restriction applies. */
  | 'denied'
  /** The record is outside the profile's scope. */
  | 'outOfScope'
  /** The user has this access only in other places. */
  | 'notHeldHere'
  /** The user has this access only to other records. */
  | 'otherRecordsOnly'
  /** A permission or a setting would allow it. */
  | 'needsPermission'
  /** The profile's `writable` could list the subject. */
  | 'needsWriteAccess'
  /** None of the user's groups allows it. */
  | 'notGranted'
  | 'noGroup'
  | 'notInPolicy'
  | 'recordNotLoaded'
  /** The record's data cannot be found in it, or has a key that a database may take as a path. */
  | 'recordNotValid'
  /** A form cannot tell which row a locked value belongs to. */
  | 'rowsUnclear'
  | 'loading'
  | 'signedOut'
  | 'profileNotValid';

/** What a reason is made from: names and labels of the policy, and never a record's values. */
export interface ReasonParams {
  readonly action?: string;
  readonly actionLabel?: string;
  readonly subject?: string;
  readonly subjectLabel?: string;
  readonly field?: string;
  readonly fieldLabel?: string;
  /** The group, as the profile holds it, through which a rule decided. */
  readonly group?: string;
  /** For `notGranted` and `needsWriteAccess`: the ids and the labels of the user's groups. */
  readonly groups?: readonly string[];
  readonly groupLabels?: readonly string[];
  /** For `needsPermission`: the permissions and settings, of which any one would do. */
  readonly needs?: readonly string[];
  readonly needsLabels?: readonly string[];
  /** For `outOfScope` and `notHeldHere`. */
  readonly scope?: string;
  /** Set where a denial applies to some records, and not to all. */
  readonly someRecords?: true;
  /** The path of a value that the record lacks, or that could not be judged. */
  readonly missing?: string;
  readonly missingLabel?: string;
  /** The rule's own `reason` or `otherwise`, which may be a translation key. */
  readonly reason?: string;
}

/** An answer, and why. */
export interface Decision {
  readonly allowed: boolean;
  /** Whether the answer depends on the record. */
  readonly conditional: boolean;
  /** A sentence that is fit to show an end user. */
  readonly reason: string;
  readonly source: DecisionSource;
  /** Every decision of Rolecall's has these two. One that you make need not. */
  readonly code?: ReasonCode;
  readonly params?: ReasonParams;
}

/** A decision that Rolecall made. */
export interface CodedDecision extends Decision {
  readonly code: ReasonCode;
  readonly params: ReasonParams;
}

/** Gives a decision's reason in your own words, or `undefined` to keep the one that it has. */
export type FormatReason = (decision: CodedDecision) => string | undefined;
