import { isFromCasl } from '@rolecall/core/internal';
import { listGates, type MountedGate, type PermissionStore } from '@rolecall/react/internal';
import type { Decision, Policy, Question } from 'rolecall';
import { sourceLabel, type Topic, topicLabel } from '../labels.ts';
import { type Evidence, evidenceFor } from './casl-rule.ts';
import { type Remedy, remediesFor } from './remedies.ts';

/** What asks a question. A `field` is a `FormField`, and `not` is a `<Can not>`. */
export type GateKind = MountedGate['kind'] | 'field' | 'not';

/** The gates that ask one question and get one decision. It is JSON, and holds no record. */
export interface GateRow extends Topic, Decision, Evidence {
  /** Unique in a list, and the same for as long as the question and its decision are. */
  readonly key: string;
  /** The question in words. */
  readonly label: string;
  /** Whether the question is about a record, and not "for some record?". */
  readonly hasRecord: boolean;
  readonly kinds: readonly GateKind[];
  /** How many times the page asks it. */
  readonly count: number;
  /** What would allow it, the smallest change first. Worked out when it is first read. */
  readonly remedies: readonly Remedy[];
}

/** A row, and the gates behind it. */
export interface GateGroup {
  readonly row: GateRow;
  readonly gates: readonly MountedGate[];
}

interface Tally {
  readonly question: Question;
  readonly decision: Decision;
  readonly evidence: Evidence;
  readonly counts: Map<GateKind, number>;
  readonly gates: Set<MountedGate>;
  readonly records: Set<Question['record']>;
}

export function kindOf({ kind, inverted, questions }: Omit<MountedGate, 'read'>): GateKind {
  if (inverted) return 'not';
  return kind === 'form' && questions[0]?.field !== undefined ? 'field' : kind;
}

/** What decided a row, in a few words. */
export function decidedBy(policy: Policy, row: GateRow): string {
  if (!isFromCasl(policy)) return sourceLabel(policy, row);
  return row.rule ? 'CASL rule' : 'No CASL rule matches';
}

/** The same text for questions that differ only in which record they are about. */
export function topicKey(question: Question): string {
  const { action, subject, field = '' } = question;
  return `${action}\n${subject}\n${field}\n${'record' in question}`;
}

/** The mounted gates, grouped, in the order of their subjects. Never call it in a render. */
export function groupGates(
  store: PermissionStore,
  mounted: readonly MountedGate[] = listGates(store),
): GateGroup[] {
  const session = store.session();
  const tallies = new Map<string, Tally>();
  for (const gate of mounted) {
    const kind = kindOf(gate);
    for (const question of gate.questions) {
      const { action, subject, ...options } = question;
      const decision = session.ability.explain(action, subject, options);
      const { allowed, source, reason } = decision;
      const evidence = evidenceFor(session.ability, question);
      const { rule, warning } = evidence;
      const key = [
        topicKey(question),
        allowed,
        source.kind,
        source.name,
        reason,
        rule,
        warning,
      ].join('\n');
      const tally = tallies.get(key) ?? {
        question,
        decision,
        evidence,
        counts: new Map(),
        gates: new Set(),
        records: new Set(),
      };
      tallies.set(key, tally);
      tally.counts.set(kind, (tally.counts.get(kind) ?? 0) + 1);
      tally.gates.add(gate);
      tally.records.add(question.record);
    }
  }
  return Array.from(tallies, ([key, tally]) => {
    const { question, decision, evidence, counts } = tally;
    // A form asks about each of its fields, which a `FormField` then asks again.
    const drawn = counts.has('field') && counts.delete('form');
    const row: GateRow = {
      ...describe(store.policy, question),
      ...decision,
      ...evidence,
      key,
      kinds: [...counts.keys()],
      count: [...counts.values()].reduce((sum, count) => sum + count),
      get remedies() {
        return decision.allowed
          ? []
          : remediesFor(store.policy, session, { key, question, records: [...tally.records] });
      },
    };
    return { row, gates: [...tally.gates].filter((gate) => !drawn || kindOf(gate) !== 'form') };
  }).sort((a, b) => compareRows(a.row, b.row));
}

/** The rows of a store's mounted gates. Never call it in a render. */
export function gateRows(store: PermissionStore): GateRow[] {
  return groupGates(store).map(({ row }) => row);
}

function describe(
  policy: Policy,
  question: Question,
): Topic & Pick<GateRow, 'label' | 'hasRecord'> {
  const { action, subject, field } = question;
  const label = topicLabel(policy, question);
  return { action, subject, field, label, hasRecord: 'record' in question };
}

// Not by answer, so that a row stays where it is when it flips. A menu is the same on every page,
// so it comes last.
function compareRows(a: GateRow, b: GateRow): number {
  const isMenu = ({ kinds }: GateRow): number => +kinds.every((kind) => kind === 'menu');
  return (
    isMenu(a) - isMenu(b) ||
    compare(a.subject, b.subject) ||
    compare(a.field ?? '', b.field ?? '') ||
    compare(a.key, b.key)
  );
}

function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
