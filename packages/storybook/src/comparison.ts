import type { GateAnswer } from './answers.ts';

interface PaneGates {
  readonly label: string;
  readonly gates: readonly GateAnswer[];
}

/** A gate on which the panes disagree. */
interface Difference {
  readonly key: string;
  readonly label: string;
  /** For each set of alike panes. `undefined` where the gate is not on screen. */
  readonly answers: readonly (GateAnswer | undefined)[];
}

export interface Comparison {
  readonly labels: readonly string[];
  /** The indexes of the panes, in sets whose gates all answer alike. */
  readonly sets: readonly (readonly number[])[];
  readonly differences: readonly Difference[];
  readonly gateCount: number;
}

function verdictOf(gate: GateAnswer | undefined): string {
  return JSON.stringify([gate?.answer, gate?.allowedRecords]);
}

/** Panes are alike when they have the same gates with the same answers, whatever the reasons. */
export function compareGates(panes: readonly PaneGates[]): Comparison {
  const labels = new Map(panes.flatMap(({ gates }) => gates.map(({ key, label }) => [key, label])));
  const sets = new Map<string, { indexes: number[]; byKey: Map<string, GateAnswer> }>();
  panes.forEach(({ gates }, index) => {
    const byKey = new Map(gates.map((gate) => [gate.key, gate]));
    const signature = [...labels.keys()].map((key) => verdictOf(byKey.get(key))).join();
    const indexes = [...(sets.get(signature)?.indexes ?? []), index];
    sets.set(signature, { byKey, ...sets.get(signature), indexes });
  });

  const alike = [...sets.values()];
  const differences = [...labels]
    .map(([key, label]) => ({ key, label, answers: alike.map(({ byKey }) => byKey.get(key)) }))
    .filter(({ answers }) => new Set(answers.map(verdictOf)).size > 1);
  return {
    labels: panes.map(({ label }) => label),
    sets: alike.map(({ indexes }) => indexes),
    differences,
    gateCount: labels.size,
  };
}

/** The comparison in a few words. */
export function summarize({ labels, differences, gateCount }: Comparison): string {
  if (labels.length < 2) return 'Add a group to compare with';
  if (gateCount === 0) return 'This story has no gates';
  if (differences.length === 0) return 'Every gate answers alike';
  return differences.length === 1 ? '1 gate differs' : `${differences.length} gates differ`;
}

/** What a pane says of itself, and which set of alike panes it is in, if any. */
export function noteOn(
  comparison: Comparison | undefined,
  index: number,
): { note: string | undefined; tint: number | undefined } {
  if (!comparison?.gateCount || comparison.labels.length < 2) {
    return { note: undefined, tint: undefined };
  }
  const shared = comparison.sets.filter((set) => set.length > 1);
  const tint = shared.findIndex((set) => set.includes(index));
  const others = shared[tint]?.filter((each) => each !== index);
  if (!others) return { note: 'Differs from the rest', tint: undefined };
  const [first, ...rest] = others.map((each) => comparison.labels[each]);
  const more = rest.length > 1 ? `${rest.length} more` : rest[0];
  return { note: `Same gates as ${first}${more ? ` and ${more}` : ''}`, tint };
}
