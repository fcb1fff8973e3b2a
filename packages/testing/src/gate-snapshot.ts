import { declaredGroups } from '@rolecall/core/internal';
import { dropUnmounted, listGates, type PermissionStore } from '@rolecall/react/internal';
import { act, render } from '@testing-library/react';
import type { ReactNode } from 'react';
import type { Policy, PolicyTypes, Question } from 'rolecall';
import { createHarness, type HarnessOptions } from './harness.ts';
import type { TestUser } from './profile.ts';
import type { RenderAsResult } from './render-as.ts';

/** The options of `gateSnapshot`. */
export interface GateSnapshotOptions<T extends PolicyTypes = PolicyTypes>
  extends Pick<HarnessOptions, 'wrapper'> {
  /** Who to render as, by the name to show. Default: a plain member of each group. */
  readonly profiles?: Readonly<Record<string, TestUser<T>>> | undefined;
  /** Runs after each render and before the gates are read: wait for data here, or open a dialog. */
  readonly ready?: ((view: RenderAsResult<T>, name: string) => unknown) | undefined;
  /** The name of a record in the snapshot. Default: its `id`. Records of one name share a line. */
  readonly nameRecord?: ((record: Record<string, unknown>, subject: string) => string) | undefined;
  /** Also lists what is asked straight of `useAbility()`, and through @casl/react. Default: `false`. */
  readonly direct?: boolean | undefined;
}

/** A gate's question, and the answers that each user got. Nobody gets a gate that is not mounted. */
interface Line {
  /** Subject, record, field, action: the order in which lines are sorted. */
  readonly rank: string;
  readonly answers: Map<number, Set<boolean>>;
}

/**
 * Renders a screen as each group, and returns a text that says who gets each of its gates. Pass it to
 * `toMatchSnapshot`, and a change of access shows in the pull request that makes it.
 *
 * A user is listed if the gate is mounted for them and lets them through. Where several records share
 * a line, `(some)` marks a user who gets only some of them.
 */
export function gateSnapshot<T extends PolicyTypes>(
  policy: Policy<T>,
  ui: ReactNode,
  options?: GateSnapshotOptions<NoInfer<T>>,
): Promise<string>;
export async function gateSnapshot(
  policy: Policy,
  ui: ReactNode,
  options: GateSnapshotOptions = {},
): Promise<string> {
  const { profiles, ready, direct = false, nameRecord = idOf } = options;
  const users = profiles
    ? Object.entries(profiles)
    : declaredGroups(policy).map(({ group, label }) => [label, group] as const);
  const lines = new Map<string, Line>();

  for (const [index, [name, user]] of users.entries()) {
    const { wrapper, setProfile, getStore } = createHarness(policy, user, options, direct);
    const view = render(ui, { wrapper });
    try {
      await ready?.({ ...view, setProfile }, name);
      await act(async () => {});
      for (const { question, inverted, allowed } of await readGates(getStore(), direct)) {
        const { text, rank } = describe(question, inverted, nameRecord);
        const line = lines.get(text) ?? { rank, answers: new Map() };
        line.answers.set(index, (line.answers.get(index) ?? new Set()).add(allowed !== inverted));
        lines.set(text, line);
      }
    } finally {
      view.unmount();
      view.container.remove();
    }
  }
  if (lines.size === 0) {
    throw new Error(
      'gateSnapshot found no gates. If they mount later, wait for them in `ready`. If the screen has a PermissionProvider of its own, render what is inside it.',
    );
  }
  return format(
    lines,
    users.map(([name]) => name),
  );
}

const DIRECT_KINDS = ['ability', 'casl'];

interface Answer {
  readonly question: Question;
  readonly inverted: boolean;
  readonly allowed: boolean;
}

async function readGates(store: PermissionStore | undefined, direct: boolean): Promise<Answer[]> {
  if (!store) return [];
  if (direct) {
    // React renders at the end of `act`, so the wait for that render comes after it.
    let dropped: Promise<void> | undefined;
    act(() => void (dropped = dropUnmounted(store)));
    await dropped;
  }
  const { ability } = store.session();
  // A tool in the screen may be watching the abilities too.
  const gates = listGates(store).filter(({ kind }) => direct || !DIRECT_KINDS.includes(kind));
  return gates.flatMap(({ questions, inverted = false }) =>
    questions.map((question) => {
      const { action, subject, ...options } = question;
      return { question, inverted, allowed: ability.allows(action, subject, options) };
    }),
  );
}

function idOf({ id }: Record<string, unknown>): string {
  return typeof id === 'string' || typeof id === 'number' ? String(id) : 'no id';
}

function describe(
  question: Question,
  inverted: boolean,
  nameRecord: NonNullable<GateSnapshotOptions['nameRecord']>,
): { text: string; rank: string } {
  const { action, subject, field, record } = question;
  const name = record ? nameRecord(record as Record<string, unknown>, subject) : 'not loaded';
  const which = 'record' in question ? `[${name.replace(/\s+/g, ' ')}]` : '';
  const text = `${inverted ? 'not ' : ''}${action} ${subject}${which}${field ? `.${field}` : ''}`;
  return { text, rank: [subject, which, field ?? '', action, text].join('\n') };
}

/** One line a gate, sorted and not padded, so that a change touches only its own line. */
function format(lines: ReadonlyMap<string, Line>, names: readonly string[]): string {
  const rows = [...lines]
    .sort(([, a], [, b]) => (a.rank < b.rank ? -1 : 1))
    .map(([text, { answers }]) => {
      const who = names.flatMap((name, index) => {
        const own = answers.get(index);
        return own?.has(true) ? [own.has(false) ? `${name} (some)` : name] : [];
      });
      const isEveryone = names.length > 1 && names.every((name, index) => who[index] === name);
      return `${text}: ${isEveryone ? 'everyone' : who.join(', ') || 'nobody'}`;
    });
  return [`Rendered as ${names.join(', ')}`, '', ...rows].join('\n');
}
