// A comparison in words, for Compare and for the overview.
import { type Comparison, disagree, lookOf } from './comparison.ts';

/** How one pane stands against the baseline. */
export interface Standing {
  /** `content`: no gate disagrees, but the page holds other text, records or gates. */
  readonly kind: 'baseline' | 'same' | 'content' | 'differs' | 'noScreen' | 'failed';
  /** In a word or two. */
  readonly text: string;
  /** The questions that differ, or the reason. */
  readonly detail: string | undefined;
}

const LISTED = new Intl.ListFormat('en-GB');

export function standingOf(comparison: Comparison, index: number): Standing {
  const { panes, baseline, misses, differences } = comparison;
  const miss = misses[index];
  if (miss) {
    const text = miss.kind === 'failed' ? 'Failed' : 'No screen';
    return { kind: miss.kind, text, detail: miss.reason };
  }
  if (index === baseline) return { kind: 'baseline', text: 'Baseline', detail: undefined };
  const own = differences.filter(({ answers }) => disagree(answers[index], answers[baseline]));
  if (own.length > 0) {
    const detail = own.map(({ label }) => label).join('\n');
    return { kind: 'differs', text: gatesDiffer(own.length), detail };
  }
  if (lookOf(panes[index]!) === lookOf(panes[baseline]!)) {
    return { kind: 'same', text: 'Same', detail: undefined };
  }
  const detail = 'No gate disagrees, but the page holds other text or records.';
  return { kind: 'content', text: 'Other content', detail };
}

function gatesDiffer(count: number): string {
  return count === 1 ? '1 gate differs' : `${count} gates differ`;
}

/** The comparison in a few words. */
export function summarize({ panes, differences, misses }: Comparison): string {
  if (panes.length < 2) return 'Add a group to compare with';
  if (differences.length > 0) return gatesDiffer(differences.length);
  if (misses.every(Boolean)) return 'Nobody here gets this screen';
  if (misses.some(Boolean)) return 'Not everyone gets this screen';
  const hasGates = panes.some(({ gates }) => gates.length > 0);
  return hasGates ? 'Every gate answers alike' : 'This story has no gates';
}

/** A line for those who do not get the screen, and one for each way in which the story failed. */
export function missLines({ panes, misses }: Comparison): { text: string; reason?: string }[] {
  const groups = new Map<string, number[]>();
  for (const [index, miss] of misses.entries()) {
    if (!miss) continue;
    const key = miss.kind === 'failed' ? `failed ${miss.reason}` : miss.kind;
    groups.set(key, [...(groups.get(key) ?? []), index]);
  }
  return Array.from(groups, ([key, indexes]) => {
    const who = LISTED.format(indexes.map((index) => panes[index]!.label));
    const reasons = new Set(indexes.map((index) => misses[index]?.reason));
    const text =
      key === 'noScreen'
        ? `${who} ${indexes.length === 1 ? 'does' : 'do'} not get this screen.`
        : `The story failed as ${who}.`;
    return { text, reason: reasons.size === 1 ? [...reasons][0] : undefined };
  });
}
