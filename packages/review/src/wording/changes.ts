import { ALL_RECORDS, NO_ACCESS } from './access.ts';

/** What a sentence on a change is made from. */
export interface ChangeWords {
  readonly isGain: boolean;
  /** False where the other effect is reported too, so that this one may not be real. */
  readonly isOneWay: boolean;
  readonly before: string;
  readonly after: string;
  /** The action on an amount of the subject: "read more Notes". */
  readonly doing: (amount: string) => string;
  /** Sentences on differences that `before` and `after` may leave out. */
  readonly edits?: readonly string[];
}

export function describeChange(change: ChangeWords): string {
  const { isGain, isOneWay, before, after, doing, edits = [] } = change;
  if (before === NO_ACCESS) {
    return `Can now ${doing('')}${after === ALL_RECORDS ? '' : `: ${after}`}.`;
  }
  if (after === NO_ACCESS) return `Can no longer ${doing('')}.`;

  const certain = `Can ${doing(isGain ? 'more ' : 'fewer ')}.`;
  const possible = isGain ? `May now ${doing('other ')}.` : `May no longer ${doing('some ')}.`;
  const details = before === after ? edits : [`Now: ${after}. Before: ${before}.`, ...edits];
  const contrast =
    details.join(' ') || `The rules differ in a detail that this leaves out: ${after}.`;
  return `${isOneWay ? certain : possible} ${contrast}`;
}
