import { useCallback, useEffect, useMemo, useState } from 'react';
import { type Comparison, comparePanes } from '../../compare/comparison.ts';
import type { Viewer } from '../../setup.ts';
import type { PaneState } from './pane-frame.tsx';
import { currentComparison } from './state.ts';

/** Panes answer a change of the toolbar one by one. Waiting for them all keeps the view still. */
const SETTLE_MS = 150;

interface Panes {
  readonly comparison: Comparison | undefined;
  /** For each viewer, the index of the pane that stands for them: their own, unless it is folded. */
  readonly leaders: readonly number[];
  readonly onChange: (viewer: string, change: PaneState) => void;
}

/** Gathers the panes' reports into a comparison, which the panel gets too. */
export function usePanes(viewers: readonly Viewer[], baseline: number, folds: boolean): Panes {
  const [latest, setLatest] = useState<ReadonlyMap<string, PaneState>>(new Map());
  const [states, setStates] = useState(latest);
  const onChange = useCallback<Panes['onChange']>(
    (name, change) => setLatest((old) => new Map(old).set(name, { ...old.get(name), ...change })),
    [],
  );
  // Not put off by a later report, or a story with a ticking clock would never be compared.
  const [isDue, setDue] = useState(false);
  const isStale = latest !== states;
  if (isDue) {
    setDue(false);
    setStates(latest);
  }
  useEffect(() => {
    if (!isStale) return undefined;
    const timer = setInterval(() => setDue(true), SETTLE_MS);
    return () => clearInterval(timer);
  }, [isStale]);

  // As text, since the list of viewers is made anew at each render.
  const names = JSON.stringify(viewers.map(({ name, label }) => [name, label]));
  const { comparison, leaders } = useMemo(() => {
    const panes = (JSON.parse(names) as [string, string][]).map(([name, label]) => ({
      label,
      ...states.get(name),
    }));
    const lookAt = (index: number): string | undefined => {
      const { report, hasFinished } = panes[index] ?? {};
      return folds && hasFinished && report?.gates.length ? report.look : undefined;
    };
    const order = [baseline, ...panes.keys()];
    const leaders = panes.map((_, index) =>
      lookAt(index) === undefined ? index : order.find((other) => lookAt(other) === lookAt(index))!,
    );
    const reports = panes.flatMap(({ label }, index) => {
      // What a user does in a pane goes for all those that are folded into it.
      const shown = panes[leaders[index]!]!.report;
      const report = shown?.isTouched ? shown : panes[index]!.report;
      return report ? [{ ...report, label }] : [];
    });
    const isWhole = reports.length === panes.length;
    return { leaders, comparison: isWhole ? comparePanes(reports, baseline) : undefined };
  }, [names, states, baseline, folds]);

  useEffect(() => {
    currentComparison.set(comparison);
    return () => currentComparison.set(undefined);
  }, [comparison]);
  return { comparison, leaders, onChange };
}
