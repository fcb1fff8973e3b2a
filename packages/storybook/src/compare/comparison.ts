import { disagreements, type GateAnswer } from './answers.ts';

/** What a pane says of itself. */
export interface PaneReport {
  readonly gates: readonly GateAnswer[];
  /** The pieces of text on its page. */
  readonly texts: readonly string[];
  /** How many elements its page has, and how many of them are locked. */
  readonly shape?: readonly [number, number];
  /** The reason, if a route guard turned the user away. */
  readonly refusal?: string | undefined;
  /** The message, if the story threw. */
  readonly failure?: string | undefined;
}

export interface Pane extends PaneReport {
  readonly label: string;
}

/** A question on which panes differ. */
export interface Difference {
  /** Its own key first, and then those of the fields that merely follow it. */
  readonly keys: readonly string[];
  readonly label: string;
  /** For each pane. `undefined` where the gate is not on screen. */
  readonly answers: readonly (GateAnswer | undefined)[];
}

/** Why a pane has nothing to compare. */
export interface Miss {
  readonly kind: 'noScreen' | 'failed';
  readonly reason: string | undefined;
}

export interface Comparison {
  readonly panes: readonly Pane[];
  /** The index of the pane that the others are held against. */
  readonly baseline: number;
  /** For each pane. `undefined` where it has the screen. */
  readonly misses: readonly (Miss | undefined)[];
  /** The panes that have the screen, in sets whose gates all answer alike. The baseline's is first. */
  readonly sets: readonly (readonly number[])[];
  /** Questions that one pane allows and another denies. */
  readonly differences: readonly Difference[];
  /** Questions that only some panes ask, or ask of other records, and that get the same answers. */
  readonly lesser: readonly Difference[];
}

/** Compares answers, and never reasons. The baseline is `preferred`, if that pane has the screen. */
export function comparePanes(given: readonly Pane[], preferred = 0): Comparison {
  const panes = withoutIdleQuestions(given);
  const misses = missesOf(panes);
  const present = [...panes.keys()].filter((index) => !misses[index]);
  const baseline = present.includes(preferred) ? preferred : (present[0] ?? 0);

  const sets = new Map<string, number[]>();
  for (const index of present.toSorted((a, b) => Number(b === baseline) - Number(a === baseline))) {
    const signature = signatureOf(panes[index]!.gates);
    sets.set(signature, [...(sets.get(signature) ?? []), index]);
  }

  const rows = rowsOf(panes, present);
  const isUneven = ({ answers }: Difference): boolean =>
    new Set(present.map((index) => JSON.stringify(answers[index]?.verdicts))).size > 1;
  return {
    panes,
    baseline,
    misses,
    sets: [...sets.values()],
    differences: rows.filter(isDisputed),
    lesser: rows.filter((row) => !isDisputed(row) && isUneven(row)),
  };
}

/** The same text for panes that a user could not tell apart. */
export function lookOf({ gates, texts, shape }: PaneReport): string {
  return JSON.stringify([signatureOf(gates.filter(({ isDirect }) => !isDirect)), texts, shape]);
}

/**
 * An app may work out many answers at its top, and use few of them on a screen. A direct question
 * that is answered differently in two panes that look the same is one of the unused.
 */
function withoutIdleQuestions(panes: readonly Pane[]): Pane[] {
  const firstByLook = new Map<string, Pane>();
  const idle = new Set<string>();
  for (const pane of panes) {
    const look = lookOf(pane);
    const twin = firstByLook.get(look) ?? pane;
    firstByLook.set(look, twin);
    for (const { key } of [...pane.gates, ...twin.gates].filter(({ isDirect }) => isDirect)) {
      const [own, other] = [pane, twin].map(({ gates }) =>
        signatureOf(gates.filter((gate) => gate.key === key)),
      );
      if (own !== other) idle.add(key);
    }
  }
  return panes.map((pane) => ({
    ...pane,
    gates: pane.gates.filter(({ key, isDirect }) => !isDirect || !idle.has(key)),
  }));
}

/** The same text for panes whose gates all answer alike. */
function signatureOf(gates: readonly GateAnswer[]): string {
  return JSON.stringify(gates.map(({ key, verdicts }) => [key, verdicts]));
}

export function disagree(a: GateAnswer | undefined, b: GateAnswer | undefined): boolean {
  return a !== undefined && b !== undefined && disagreements(a, b).size > 0;
}

function isDisputed({ answers }: Difference): boolean {
  return answers.some((a, index) => answers.slice(index + 1).some((b) => disagree(a, b)));
}

/** A row for each question. A field that is answered as what holds it is joins that row. */
function rowsOf(panes: readonly Pane[], present: readonly number[]): Difference[] {
  const rows = new Map<string, { gate: GateAnswer; keys: string[]; answers: GateAnswer[] }>();
  for (const index of present) {
    for (const gate of panes[index]!.gates) {
      const row = rows.get(gate.key) ?? { gate, keys: [gate.key], answers: [] };
      row.answers[index] = gate;
      rows.set(gate.key, row);
    }
  }
  const pattern = (answers: readonly GateAnswer[]): string =>
    JSON.stringify(present.map((index) => answers[index]?.verdicts));
  for (const [key, { gate, keys, answers }] of rows) {
    const whole = gate.parents
      .map((parent) => rows.get(parent))
      .find((row) => row && pattern(row.answers) === pattern(answers));
    if (!whole) continue;
    whole.keys.push(...keys);
    rows.delete(key);
  }
  // What is this screen's own comes first.
  const rank = ({ isDirect, isMenu }: GateAnswer): number => (isMenu ? 2 : Number(isDirect));
  return [...rows.values()]
    .sort((a, b) => rank(a.gate) - rank(b.gate) || (a.gate.key < b.gate.key ? -1 : 1))
    .map(({ gate, keys, answers }) => ({
      keys,
      label: gate.label,
      answers: panes.map((_, index) => answers[index]),
    }));
}

/**
 * A route guard says outright that a user does not get a screen. An app may also show "Not found"
 * by itself. That is taken to be so where a pane lacks both most of the gates and most of the text
 * of the fullest pane.
 */
function missesOf(panes: readonly Pane[]): (Miss | undefined)[] {
  const own = (pane: Pane): GateAnswer[] => pane.gates.filter(({ isMenu }) => !isMenu);
  const [fullest] = panes
    .filter(({ failure, refusal }) => failure === undefined && refusal === undefined)
    .sort((a, b) => own(b).length - own(a).length);

  return panes.map((pane): Miss | undefined => {
    if (pane.failure !== undefined) return { kind: 'failed', reason: pane.failure };
    if (pane.refusal !== undefined) return { kind: 'noScreen', reason: pane.refusal };
    if (!fullest) return undefined;
    const keys = (each: Pane): string[] => own(each).map(({ key }) => key);
    const isElsewhere =
      share(keys(fullest), keys(pane)) <= 1 / 4 && share(fullest.texts, pane.texts) < 1 / 4;
    if (!isElsewhere) return undefined;
    // With several denials, it cannot be told which of them took the screen away.
    const denied = own(pane).filter((gate) =>
      fullest.gates.some((other) => other.key === gate.key && disagree(gate, other)),
    );
    return { kind: 'noScreen', reason: denied.length === 1 ? denied[0]?.denial : undefined };
  });
}

/** How much of `whole` is in `part`, from 0 to 1. */
function share(whole: readonly string[], part: readonly string[]): number {
  const found = new Set(part);
  return whole.length === 0 ? 1 : whole.filter((each) => found.has(each)).length / whole.length;
}
